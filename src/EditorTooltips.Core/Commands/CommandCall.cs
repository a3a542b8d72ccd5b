namespace EditorTooltips;

/// <summary>A command key with its argument. A key that takes none converts to it; otherwise use <see cref="CommandKey{T}.With"/>.</summary>
public sealed record CommandCall
{
    internal CommandCall(object key, object? argument)
    {
        Key = key;
        Argument = argument;
    }

    internal object Key { get; }

    internal object? Argument { get; }

    /// <summary>The call of a command that takes no argument.</summary>
    public static implicit operator CommandCall(CommandKey key) => new(key ?? throw new ArgumentNullException(nameof(key)), null);

    /// <inheritdoc />
    public override string ToString() => Argument is null ? $"{Key}" : $"{Key}({Argument})";
}
