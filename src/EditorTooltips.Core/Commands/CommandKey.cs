namespace EditorTooltips;

/// <summary>Names a command that takes no argument. One plugin can declare a key and another implement it.</summary>
/// <param name="name">What errors call it. Keys are compared by identity.</param>
public sealed class CommandKey(string name)
{
    /// <summary>What the command does, for <see cref="EditorSlices.CommandDefinitions"/>.</summary>
    /// <param name="execute">Returns false if it did nothing, which lets a shortcut go on to its next command.</param>
    /// <param name="canExecute">Answers without running it. Default: always.</param>
    /// <param name="activity">For a toggle. Default: <see cref="CommandActivity.Off"/>.</param>
    public EditorCommand Define(Func<EditorView, bool> execute, Func<EditorView, bool>? canExecute = null, Func<EditorView, CommandActivity>? activity = null)
    {
        ArgumentNullException.ThrowIfNull(execute);
        return new(this, (view, _) => execute(view), (view, _) => canExecute?.Invoke(view) ?? true, (view, _) => activity?.Invoke(view) ?? default);
    }

    /// <inheritdoc />
    public override string ToString() => name;
}

/// <summary>Names a command that takes a <typeparamref name="T"/>.</summary>
/// <param name="name">What errors call it. Keys are compared by identity.</param>
public sealed class CommandKey<T>(string name)
{
    /// <summary>The command with its argument, ready to run or to bind.</summary>
    public CommandCall With(T argument) => new(this, argument);

    /// <inheritdoc cref="CommandKey.Define" />
    public EditorCommand Define(Func<EditorView, T, bool> execute, Func<EditorView, T, bool>? canExecute = null, Func<EditorView, T, CommandActivity>? activity = null)
    {
        ArgumentNullException.ThrowIfNull(execute);
        return new(
            this,
            (view, argument) => execute(view, (T)argument!),
            (view, argument) => canExecute?.Invoke(view, (T)argument!) ?? true,
            (view, argument) => activity?.Invoke(view, (T)argument!) ?? default);
    }

    /// <inheritdoc />
    public override string ToString() => name;
}
