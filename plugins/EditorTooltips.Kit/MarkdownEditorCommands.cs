using System.Windows.Input;
using Avalonia.Controls;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Presets;

namespace EditorTooltips;

/// <summary>A <see cref="MarkdownEditor"/>'s commands, to bind to buttons and menus. They refuse until its editor has started.</summary>
public sealed class MarkdownEditorCommands
{
    private EditorView? _view;

    internal MarkdownEditorCommands()
    {
    }

    private event EventHandler? Changed;

    /// <inheritdoc cref="CoreCommands.Undo" />
    public ICommand Undo => field ??= Get(CoreCommands.Undo);

    /// <inheritdoc cref="CoreCommands.Redo" />
    public ICommand Redo => field ??= Get(CoreCommands.Redo);

    /// <inheritdoc cref="CoreCommands.Cut" />
    public ICommand Cut => field ??= Get(CoreCommands.Cut);

    /// <inheritdoc cref="CoreCommands.Copy" />
    public ICommand Copy => field ??= Get(CoreCommands.Copy);

    /// <inheritdoc cref="CoreCommands.Paste" />
    public ICommand Paste => field ??= Get(CoreCommands.Paste);

    /// <inheritdoc cref="CoreCommands.SelectAll" />
    public ICommand SelectAll => field ??= Get(CoreCommands.SelectAll);

    /// <inheritdoc cref="EditingCommands.ToggleBold" />
    public ICommand Bold => field ??= Get(EditingCommands.ToggleBold);

    /// <inheritdoc cref="EditingCommands.ToggleItalic" />
    public ICommand Italic => field ??= Get(EditingCommands.ToggleItalic);

    /// <inheritdoc cref="EditingCommands.ToggleStrikethrough" />
    public ICommand Strikethrough => field ??= Get(EditingCommands.ToggleStrikethrough);

    /// <inheritdoc cref="EditingCommands.ToggleCode" />
    public ICommand Code => field ??= Get(EditingCommands.ToggleCode);

    /// <inheritdoc cref="EditingCommands.ToggleQuote" />
    public ICommand Quote => field ??= Get(EditingCommands.ToggleQuote);

    /// <inheritdoc cref="EditingCommands.ToggleBulletList" />
    public ICommand BulletList => field ??= Get(EditingCommands.ToggleBulletList);

    /// <inheritdoc cref="EditingCommands.ToggleNumberedList" />
    public ICommand NumberedList => field ??= Get(EditingCommands.ToggleNumberedList);

    /// <inheritdoc cref="EditingCommands.ToggleTaskList" />
    public ICommand TaskList => field ??= Get(EditingCommands.ToggleTaskList);

    /// <inheritdoc cref="EditingCommands.ToggleCodeBlock" />
    public ICommand CodeBlock => field ??= Get(EditingCommands.ToggleCodeBlock);

    /// <inheritdoc cref="EditingCommands.ClearFormatting" />
    public ICommand ClearFormatting => field ??= Get(EditingCommands.ClearFormatting);

    /// <inheritdoc cref="EditingCommands.EditLink" />
    public ICommand Link => field ??= Get(EditingCommands.EditLink);

    /// <summary>Any other command, a plugin's too.</summary>
    public ICommand Get(CommandCall command) => new Forwarded(this, command ?? throw new ArgumentNullException(nameof(command)));

    internal void Attach(EditorView view)
    {
        _view = view;
        view.Commands.Changed += (_, _) => Announce();
        Announce();

        void Announce() => Listeners.Raise(Changed, this, error => view.Report("A command's listener", "hearing of a change", error));
    }

    private sealed class Forwarded(MarkdownEditorCommands owner, CommandCall command) : ICommand
    {
        public event EventHandler? CanExecuteChanged
        {
            add => owner.Changed += value;
            remove => owner.Changed -= value;
        }

        public bool CanExecute(object? parameter) => owner._view?.Commands.CanExecute(command) ?? false;

        public void Execute(object? parameter)
        {
            if (owner._view is not { } view)
                return;

            // A click gives the button the focus, but the next key is meant for the text.
            if (TopLevel.GetTopLevel(view.Control)?.FocusManager.GetFocusedElement() is Button button && button.Command == this)
                view.Focus();
            view.Commands.Execute(command);
        }
    }
}
