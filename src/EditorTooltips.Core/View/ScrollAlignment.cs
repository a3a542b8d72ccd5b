namespace EditorTooltips;

/// <summary>Where <see cref="EditorView.ScrollTo"/> puts a range, as far as the ends of the document allow.</summary>
public enum ScrollAlignment
{
    /// <summary>Anywhere in sight. If it is there already, nothing moves.</summary>
    Nearest,

    /// <summary>Its first row at the top.</summary>
    Top,

    /// <summary>Its first row in the middle.</summary>
    Center,

    /// <summary>Its last row at the bottom.</summary>
    Bottom,
}
