namespace EditorTooltips.Documents;

/// <summary>What a stretch of an HTML block is to a reader.</summary>
public enum HtmlPartKind
{
    /// <summary>Source that shows as itself. It is empty inside a paragraph or heading that has no text.</summary>
    Text,

    /// <summary>An entity, a line ending that is a space, or a tag that ends the row. See <see cref="HtmlPart.Shown"/>.</summary>
    Replaced,

    /// <summary>An <c>img</c> tag.</summary>
    Picture,

    /// <summary>An <c>hr</c> tag.</summary>
    Rule,

    /// <summary>A comment.</summary>
    Comment,

    /// <summary>Tags and white space.</summary>
    Hidden,
}

/// <summary>A stretch of an HTML block. A line ending that no part holds parts two paragraphs.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Range">Its source.</param>
/// <param name="Shown">For a replaced part, what shows. A line feed ends the row.</param>
public readonly record struct HtmlPart(HtmlPartKind Kind, SourceRange Range, string Shown = "");
