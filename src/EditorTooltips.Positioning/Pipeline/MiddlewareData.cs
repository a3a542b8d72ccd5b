using System.Diagnostics.CodeAnalysis;

namespace EditorTooltips.Positioning;

/// <summary>What the middleware reported. Each part is null unless its middleware ran, and survives restarts.</summary>
public record struct MiddlewareData
{
    private Entry? _custom;

    /// <summary>How far offset moved the box.</summary>
    public OffsetData? Offset { get; internal set; }

    /// <summary>How far shift moved the box.</summary>
    public ShiftData? Shift { get; internal set; }

    /// <summary>Where the arrow goes.</summary>
    public ArrowData? Arrow { get; internal set; }

    /// <summary>The room that there is.</summary>
    public SizeData? Size { get; internal set; }

    /// <summary>From hide: whether the reference is wholly clipped.</summary>
    public HideData? ReferenceHidden { get; internal set; }

    /// <summary>From hide: whether the box is wholly outside the reference's clip.</summary>
    public HideData? Escaped { get; internal set; }

    /// <summary>The latest value given to <see cref="MiddlewareState.Report"/> under the key.</summary>
    public readonly bool TryGet<T>(MiddlewareKey<T> key, [MaybeNullWhen(false)] out T value)
    {
        for (Entry? entry = _custom; entry is not null; entry = entry.Earlier)
        {
            if (ReferenceEquals(entry.Key, key))
            {
                value = ((Entry<T>)entry).Value;
                return true;
            }
        }

        value = default;
        return false;
    }

    internal void Add<T>(MiddlewareKey<T> key, T value) => _custom = new Entry<T>(key, value, _custom);

    // An immutable chain, so that a copy of this struct is a snapshot.
    private abstract record Entry(object Key, Entry? Earlier);

    private sealed record Entry<T>(object Key, T Value, Entry? Earlier) : Entry(Key, Earlier);
}
