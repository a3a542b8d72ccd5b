namespace EditorTooltips;

/// <summary>What a command key does. Made by <see cref="CommandKey.Define"/>.</summary>
public sealed record EditorCommand
{
    internal EditorCommand(object key, Func<EditorView, object?, bool> execute, Func<EditorView, object?, bool> canExecute, Func<EditorView, object?, CommandActivity> activity)
    {
        Key = key;
        Execute = execute;
        CanExecute = canExecute;
        Activity = activity;
    }

    /// <summary>Default: false, and the command refuses in a read-only editor.</summary>
    public bool WorksReadOnly { get; init; }

    internal object Key { get; }

    internal Func<EditorView, object?, bool> Execute { get; }

    internal Func<EditorView, object?, bool> CanExecute { get; }

    internal Func<EditorView, object?, CommandActivity> Activity { get; }
}
