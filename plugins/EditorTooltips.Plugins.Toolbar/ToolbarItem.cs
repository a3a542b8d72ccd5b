using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips.Plugins.Toolbar;

/// <summary>A button or a drop-down of the toolbar. With an icon its label is its hint; without one, its face.</summary>
public sealed record ToolbarItem : CommandItem
{
    /// <summary>An item to be given a command, an action or choices.</summary>
    public ToolbarItem(string id, Caption label)
        : base(id, label)
    {
    }

    /// <summary>A line divides neighbours of different groups. Default: the empty name.</summary>
    public string Group { get; init; } = "";

    /// <summary>Whether it shows its command as on, off or mixed. Default: false.</summary>
    public bool IsToggle { get; init; }

    /// <summary>Whether it stays in a read-only editor, where its command must also be one that works there. Default: false.</summary>
    public bool ShowsReadOnly { get; init; }

    /// <summary>Makes it a drop-down that is named after the choice that is on; the first only if no other is. Default: none.</summary>
    public IReadOnlyList<ToolbarItem> Choices { get; init; } = [];

    /// <summary>Whether it, or for a drop-down any of its choices, has a command that some plugin defines, and may show in this editor.</summary>
    public override bool IsAvailable(EditorView view) =>
        (ShowsReadOnly || view.IsEditable) && (Choices.Count == 0 ? base.IsAvailable(view) : Choices.Any(choice => choice.IsAvailable(view)));

    internal bool CanRun(EditorView view) => Choices.Count > 0 ? Choices.Any(choice => choice.CanRun(view)) : Command is null || view.Commands.CanExecute(Command);

    internal CommandActivity GetActivity(EditorView view) => Command is null ? CommandActivity.Off : view.Commands.GetActivity(Command);

    internal ToolbarItem? GetCurrentChoice(EditorView view)
    {
        // The first choice is asked last.
        for (int turn = 1; turn <= Choices.Count; turn++)
        {
            ToolbarItem choice = Choices[turn % Choices.Count];
            if (choice.GetActivity(view) == CommandActivity.On)
                return choice;
        }

        return null;
    }
}
