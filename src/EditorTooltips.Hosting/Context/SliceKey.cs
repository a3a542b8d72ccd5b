namespace EditorTooltips.Hosting;

/// <summary>Names a value in a context. A key holds no value itself, so one static key serves every editor.</summary>
public abstract class SliceKey
{
    private protected SliceKey(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
    }

    /// <summary>Unique among the slices injected into one context.</summary>
    public string Name { get; }

    /// <summary>
    /// For a slice whose default means nothing: the timer that promises its value. Reading it before it is set
    /// throws, and names this timer. Default: none, and the default value can be read at once.
    /// </summary>
    public TimerKey? ReadyAfter { get; init; }

    /// <inheritdoc />
    public override string ToString() => Name;
}

/// <summary>Names a value of type <typeparamref name="T"/> in a context.</summary>
/// <param name="name">Unique among the slices injected into one context.</param>
/// <param name="defaultValue">Shared by every context, so make it immutable.</param>
public sealed class SliceKey<T>(string name, T defaultValue) : SliceKey(name)
{
    /// <summary>What the slice holds from its injection until it is set.</summary>
    public T DefaultValue { get; } = defaultValue;
}
