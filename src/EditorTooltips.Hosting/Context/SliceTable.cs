using System.Collections.Concurrent;

namespace EditorTooltips.Hosting;

/// <summary>The slices of one host, by name.</summary>
internal sealed class SliceTable
{
    /// <summary>An editor with the usual plugins has about 45.</summary>
    private const int Room = 64;

    private readonly ConcurrentDictionary<string, Slice> _slices = new(concurrencyLevel: 1, Room, StringComparer.Ordinal);

    public void Add(Slice slice)
    {
        Slice held = _slices.GetOrAdd(slice.Key.Name, slice);
        if (held != slice)
            throw new InvalidOperationException($"A slice named '{slice.Key}' is already injected, by '{held.Owner.Meta.Name}'. Each slice needs a name of its own.");
    }

    public void Remove(Slice slice) => _slices.TryRemove(KeyValuePair.Create(slice.Key.Name, slice));

    public Slice? Find(string name) => _slices.GetValueOrDefault(name);

    public Slice? Find(SliceKey key) => Find(key.Name) is { } slice && slice.Key == key ? slice : null;

    public Slice<T> Require<T>(SliceKey<T> key) =>
        (Slice<T>?)Find(key) ?? throw (key.ReadyAfter is null
            ? new InvalidOperationException($"The slice '{key}' is not injected. Use the plugin that injects it, and read it no earlier than the run phase.")
            : TooEarly(key));

    public T Read<T>(SliceKey<T> key)
    {
        Slice<T> slice = Require(key);
        return slice.IsSet || key.ReadyAfter is null ? slice.Value : throw TooEarly(key);
    }

    private static InvalidOperationException TooEarly(SliceKey key) =>
        new($"The slice '{key}' has no value yet. Wait for the timer '{key.ReadyAfter}' before reading it.");
}
