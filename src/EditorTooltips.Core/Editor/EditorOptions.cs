namespace EditorTooltips;

/// <summary>What must be known before any plugin starts. All else is a slice.</summary>
public sealed class EditorOptions
{
    /// <summary>The clock for every timeout, debounce and blink. Default: the container's, or else the system's.</summary>
    public TimeProvider? Time { get; set; }

    /// <summary>Whether <see cref="Editor.Inspect"/> works. Default: false.</summary>
    public bool EnableInspector { get; set; }
}
