namespace EditorTooltips.Documents;

/// <summary>How a link or image is written.</summary>
public enum LinkKind
{
    /// <summary><c>[text](address)</c>.</summary>
    Inline,

    /// <summary><c>[text][label]</c>, <c>[label][]</c> or <c>[label]</c>.</summary>
    Reference,

    /// <summary>An address in angle brackets.</summary>
    Autolink,

    /// <summary>An address with no markup at all.</summary>
    Bare,
}
