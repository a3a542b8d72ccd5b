using System.ComponentModel;
using System.Runtime.CompilerServices;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Presets;

namespace EditorTooltips;

/// <summary>
/// What holds for a <see cref="MarkdownEditor"/>'s selection, to bind to toggle buttons: true, false, or null where it holds for a
/// part. Only the states that have been read are kept up to date, so the others cost nothing.
/// </summary>
public sealed class MarkdownEditorStates : INotifyPropertyChanged
{
    private readonly Dictionary<string, (CommandCall Command, bool? Value)> _watched = [];
    private EditorView? _view;

    internal MarkdownEditorStates()
    {
    }

    /// <inheritdoc />
    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>Of <see cref="MarkdownEditorCommands.Bold"/>.</summary>
    public bool? Bold => Read(EditingCommands.ToggleBold);

    /// <summary>Of <see cref="MarkdownEditorCommands.Italic"/>.</summary>
    public bool? Italic => Read(EditingCommands.ToggleItalic);

    /// <summary>Of <see cref="MarkdownEditorCommands.Strikethrough"/>.</summary>
    public bool? Strikethrough => Read(EditingCommands.ToggleStrikethrough);

    /// <summary>Of <see cref="MarkdownEditorCommands.Code"/>.</summary>
    public bool? Code => Read(EditingCommands.ToggleCode);

    /// <summary>Of <see cref="MarkdownEditorCommands.Quote"/>.</summary>
    public bool? Quote => Read(EditingCommands.ToggleQuote);

    /// <summary>Of <see cref="MarkdownEditorCommands.BulletList"/>.</summary>
    public bool? BulletList => Read(EditingCommands.ToggleBulletList);

    /// <summary>Of <see cref="MarkdownEditorCommands.NumberedList"/>.</summary>
    public bool? NumberedList => Read(EditingCommands.ToggleNumberedList);

    /// <summary>Of <see cref="MarkdownEditorCommands.TaskList"/>.</summary>
    public bool? TaskList => Read(EditingCommands.ToggleTaskList);

    /// <summary>Of <see cref="MarkdownEditorCommands.CodeBlock"/>.</summary>
    public bool? CodeBlock => Read(EditingCommands.ToggleCodeBlock);

    /// <summary>Of <see cref="MarkdownEditorCommands.Link"/>.</summary>
    public bool? Link => Read(EditingCommands.EditLink);

    internal void Attach(EditorView view)
    {
        _view = view;
        view.Commands.Changed += (_, _) => Refresh();
        Refresh();
    }

    private bool? Read(CommandCall command, [CallerMemberName] string name = "")
    {
        if (!_watched.ContainsKey(name))
            _watched[name] = (command, Ask(command));
        return _watched[name].Value;
    }

    private bool? Ask(CommandCall command) => _view?.Commands.GetActivity(command) switch
    {
        CommandActivity.On => true,
        CommandActivity.Mixed => null,
        _ => false,
    };

    private void Refresh()
    {
        foreach ((string name, (CommandCall command, bool? before)) in _watched.ToArray())
        {
            bool? now = Ask(command);
            if (now == before)
                continue;

            _watched[name] = (command, now);
            Listeners.CallEach(
                PropertyChanged,
                handler => handler(this, new PropertyChangedEventArgs(name)),
                error => _view!.Report("A listener of the states", "hearing of a change", error));
        }
    }
}
