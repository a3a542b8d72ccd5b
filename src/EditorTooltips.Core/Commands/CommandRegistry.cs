using System.Windows.Input;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>Runs and questions one editor's commands. A command that no plugin defines simply refuses.</summary>
public sealed class CommandRegistry
{
    private readonly Ctx _ctx;
    private readonly Dictionary<object, EditorCommand> _byKey = [];
    private (IReadOnlyList<EditorCommand>? List, int Count) _indexed;
    private EditorView? _view;

    internal CommandRegistry(Ctx ctx)
    {
        _ctx = ctx;
        ctx.OnStop(() => Attach(null));
    }

    /// <summary>Raised whenever an answer of this registry may have changed.</summary>
    public event EventHandler? Changed;

    /// <summary>Whether some plugin defines the command.</summary>
    public bool Contains(CommandCall command) => Find(command) is not null;

    /// <summary>Whether it would apply now. Changes nothing.</summary>
    public bool CanExecute(CommandCall command) =>
        _view is { } view && Find(command) is { } found && (found.WorksReadOnly || view.IsEditable) && found.CanExecute(view, command.Argument);

    /// <summary>Runs it if it applies, and says whether it did. What the command throws reaches the caller.</summary>
    public bool Execute(CommandCall command)
    {
        _view?.Plugins.NoteUse();
        return CanExecute(command) && Find(command)!.Execute(_view!, command.Argument);
    }

    /// <summary>On, off or mixed. Answers in a read-only editor too.</summary>
    public CommandActivity GetActivity(CommandCall command) => _view is { } view && Find(command) is { } found ? found.Activity(view, command.Argument) : default;

    /// <summary>Whether its activity is <see cref="CommandActivity.On"/>.</summary>
    public bool IsActive(CommandCall command) => GetActivity(command) == CommandActivity.On;

    /// <summary>For a button or a menu item. The command parameter is ignored.</summary>
    public ICommand ToCommand(CommandCall command)
    {
        ArgumentNullException.ThrowIfNull(command);
        return new BoundCommand(this, _ => command);
    }

    /// <summary>For a button or a menu item whose command parameter is the argument. It refuses a parameter of another type.</summary>
    public ICommand ToCommand<T>(CommandKey<T> key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return new BoundCommand(this, parameter => parameter is T argument ? key.With(argument) : null);
    }

    internal void Attach(EditorView? view)
    {
        _view = view;
        RaiseChanged();
    }

    internal void RaiseChanged() => Listeners.Raise(Changed, this, ReportListener);

    private void ReportListener(Exception error) =>
        _ctx.Get(EditorSlices.Editor).Report(new PluginException("A command's listener", "hearing of a change", error));

    private EditorCommand? Find(CommandCall command)
    {
        ArgumentNullException.ThrowIfNull(command);
        IReadOnlyList<EditorCommand> definitions = _ctx.IsInjected(EditorSlices.CommandDefinitions) ? _ctx.Get(EditorSlices.CommandDefinitions) : [];
        if (_indexed != (definitions, definitions.Count))
            Index(definitions);
        return _byKey.TryGetValue(command.Key, out EditorCommand? found) ? found : null;
    }

    /// <summary>Of two definitions for one key, the later counts.</summary>
    private void Index(IReadOnlyList<EditorCommand> definitions)
    {
        _indexed = (definitions, definitions.Count);
        _byKey.Clear();
        foreach (EditorCommand definition in definitions)
            _byKey[definition.Key] = definition;
    }

    private sealed class BoundCommand(CommandRegistry registry, Func<object?, CommandCall?> toCall) : ICommand
    {
        public event EventHandler? CanExecuteChanged
        {
            add => registry.Changed += value;
            remove => registry.Changed -= value;
        }

        public bool CanExecute(object? parameter) => toCall(parameter) is { } call && registry.CanExecute(call);

        public void Execute(object? parameter)
        {
            if (toCall(parameter) is { } call)
                registry.Execute(call);
        }
    }
}
