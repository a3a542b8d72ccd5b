using Avalonia.Controls;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>Something that a surface offers to do: what a toolbar's buttons and a slash menu's rows have in common.</summary>
public abstract record CommandItem
{
    /// <summary>An item that does nothing until it has a <see cref="Command"/> or an <see cref="Action"/>.</summary>
    protected CommandItem(string id, Caption label)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(id);
        ArgumentNullException.ThrowIfNull(label);
        (Id, Label) = (id, label);
    }

    /// <summary>Finds it in a list. A later item of the same type and id takes its place.</summary>
    public string Id { get; }

    /// <summary>What people and screen readers call it.</summary>
    public Caption Label { get; init; }

    /// <summary>Makes its icon, such as a <see cref="Floating.FloatingIcon"/>. Default: none.</summary>
    public Func<Control>? Icon { get; init; }

    /// <summary>Gives it its effect, state and shortcut. The item is absent while no plugin defines the command.</summary>
    public CommandCall? Command { get; init; }

    /// <summary>Runs in place of <see cref="Command"/>. Default: none.</summary>
    public Action<EditorView>? Action { get; init; }

    /// <summary>A node or mark without which in the schema the item is absent. Default: none.</summary>
    public SyntaxType? Requires { get; init; }

    /// <summary>False if no plugin defines its command, or the schema lacks what it requires.</summary>
    public virtual bool IsAvailable(EditorView view) =>
        (Command is null || view.Commands.Contains(Command)) && (Requires is null || view.State.Document.Schema.Contains(Requires));

    /// <summary>Its command's gesture as this system writes it, or null.</summary>
    public string? GetShortcut(EditorView view) => Command is null ? null : view.Keymap.GetGesture(Command)?.ToString("p", null);

    /// <summary>Does what it offers. A failure is reported by <see cref="Editor.PluginFailed"/>, not thrown.</summary>
    public void Run(EditorView view)
    {
        ArgumentNullException.ThrowIfNull(view);
        try
        {
            if (Action is not null)
                Action(view);
            else if (Command is not null)
                view.Commands.Execute(Command);
        }
        catch (Exception error)
        {
            view.Report($"The item '{Id}'", "running", error);
        }
    }
}
