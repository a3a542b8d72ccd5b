namespace EditorTooltips.Positioning;

/// <summary>Identifies what a middleware of your own reports or remembers. Two keys differ even if their names do not.</summary>
public sealed class MiddlewareKey<T>(string name)
{
    /// <summary>The name, which is only for people to read.</summary>
    public override string ToString() => name;
}
