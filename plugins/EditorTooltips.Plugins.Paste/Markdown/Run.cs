namespace EditorTooltips.Plugins.Paste;

/// <summary>Formatting. Of two marks over the same text, the earlier here is written outside.</summary>
[Flags]
internal enum Format
{
    None = 0,
    Strikethrough = 1 << 0,
    Italic = 1 << 1,
    Bold = 1 << 2,
    Underline = 1 << 3,
    Subscript = 1 << 4,
    Superscript = 1 << 5,
    Keyboard = 1 << 6,
    Code = 1 << 7,

    /// <summary>Bold by a style. Over all of a heading, that is the heading's own look and no mark.</summary>
    HeavyFont = 1 << 8,

    /// <summary>Code by its font. Over all of a line, that is a line of a code block.</summary>
    MonospacedFont = 1 << 9,

    /// <summary>Its text is Markdown already, and gets no escapes.</summary>
    Verbatim = 1 << 10,
}

/// <summary>Compared by reference, so that two links side by side stay two.</summary>
internal sealed class Link(string address, string? title)
{
    /// <summary>A picture that came inside the HTML gets another once it is stored, or none if it cannot be.</summary>
    public string? Address { get; set; } = address;

    public string? Title => title;
}

/// <summary>Text of one format, a line break, or an image with its alternative text.</summary>
internal readonly record struct Run(string Text, Format Format = Format.None, Link? Link = null, Link? Image = null)
{
    public static Run Break { get; } = new("\n");

    public bool IsBreak => Text == "\n" && Image is null;

    public bool IsBlank => Image is null && string.IsNullOrWhiteSpace(Text);

    public bool Has(Format format) => (Format & format) != 0;
}
