namespace EditorTooltips;

/// <summary>The shape of an underline.</summary>
public enum UnderlineStyle
{
    /// <summary>As under a link.</summary>
    Straight,

    /// <summary>As under a misspelt word. It is drawn for a range's style, beside any straight line.</summary>
    Wavy,
}
