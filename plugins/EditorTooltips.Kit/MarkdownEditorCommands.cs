using System.Windows.Input;

namespace EditorTooltips;

/// <summary>A <see cref="MarkdownEditor"/>'s commands, to bind to buttons and menus. They refuse until its editor has started.</summary>
public sealed class MarkdownEditorCommands
{
    private CommandRegistry? _registry;

    internal MarkdownEditorCommands()
    {
    }

    private event EventHandler? Changed;

    /// <summary>Any other command, a plugin's too.</summary>
    public ICommand Get(CommandCall command) => new Forwarded(this, command ?? throw new ArgumentNullException(nameof(command)));

    internal void Attach(CommandRegistry registry)
    {
        _registry = registry;
        registry.Changed += (_, e) => Changed?.Invoke(this, e);
        Changed?.Invoke(this, EventArgs.Empty);
    }

    private sealed class Forwarded(MarkdownEditorCommands owner, CommandCall command) : ICommand
    {
        public event EventHandler? CanExecuteChanged
        {
            add => owner.Changed += value;
            remove => owner.Changed -= value;
        }

        public bool CanExecute(object? parameter) => owner._registry?.CanExecute(command) ?? false;

        public void Execute(object? parameter) => owner._registry?.Execute(command);
    }
}
