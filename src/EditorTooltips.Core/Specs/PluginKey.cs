namespace EditorTooltips;

/// <summary>Identifies a <see cref="PluginSpec"/>. Keys are compared by identity.</summary>
public class PluginKey
{
    /// <param name="name">What errors call the plugin.</param>
    public PluginKey(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
    }

    /// <summary>What errors call the plugin.</summary>
    public string Name { get; }

    /// <inheritdoc />
    public override string ToString() => Name;
}

/// <summary>Identifies a <see cref="PluginSpec"/> whose state is a <typeparamref name="T"/>.</summary>
/// <param name="name">What errors call the plugin.</param>
public sealed class PluginKey<T>(string name) : PluginKey(name)
{
    /// <summary>The plugin's state, or the type's default if the plugin is not in <paramref name="state"/>.</summary>
    public T? GetState(EditorState state)
    {
        ArgumentNullException.ThrowIfNull(state);
        return !state.TryGetValue(this, out object? value) || value is null ? default
            : value is T typed ? typed
            : throw new InvalidOperationException($"The state of '{Name}' is a {value.GetType()}, not a {typeof(T)}.");
    }
}
