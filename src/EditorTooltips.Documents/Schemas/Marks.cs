namespace EditorTooltips.Documents;

/// <summary>The built-in marks.</summary>
public static class Marks
{
    /// <summary><c>**</c>, <c>__</c>, or the tags <c>strong</c> and <c>b</c>.</summary>
    public static MarkType Bold { get; } = new("bold", "**", null, "strong", "b");

    /// <summary><c>*</c>, <c>_</c>, or the tags <c>em</c> and <c>i</c>.</summary>
    public static MarkType Italic { get; } = new("italic", "*", null, "em", "i");

    /// <summary>A code span. Its markup includes the padding space that is not shown.</summary>
    public static MarkType Code { get; } = MarkType.CodeSpan();

    /// <summary>Two tildes or one, or the tags <c>del</c> and <c>s</c>. Three tildes are text.</summary>
    public static MarkType Strikethrough { get; } = new("strikethrough", "~~", null, "del", "s");

    /// <summary>The tag <c>u</c>.</summary>
    public static MarkType Underline { get; } = new("underline", null, null, "u");

    /// <summary>The tag <c>sub</c>.</summary>
    public static MarkType Subscript { get; } = new("subscript", null, null, "sub");

    /// <summary>The tag <c>sup</c>.</summary>
    public static MarkType Superscript { get; } = new("superscript", null, null, "sup");

    /// <summary>The tag <c>kbd</c>.</summary>
    public static MarkType Keyboard { get; } = new("keyboard", null, null, "kbd");
}
