namespace EditorTooltips;

/// <summary>Names a typed message on a transaction. Keys are compared by identity.</summary>
/// <param name="name">For debugging only.</param>
public sealed class MetaKey<T>(string name)
{
    /// <inheritdoc />
    public override string ToString() => name;
}
