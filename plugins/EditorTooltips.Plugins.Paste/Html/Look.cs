using AngleSharp.Dom;

namespace EditorTooltips.Plugins.Paste;

/// <summary>What text inherits from the elements around it.</summary>
/// <param name="Format">Its marks.</param>
/// <param name="Link">The link that it is in.</param>
/// <param name="KeepsWhitespace">Whether spaces and line endings count as they stand.</param>
/// <param name="Barred">Formats that only restate what the text is in, as a link's underline does.</param>
internal readonly record struct Look(Format Format, Link? Link, bool KeepsWhitespace, Format Barred)
{
    public Run Run(string text) => new(text, Format & ~Barred, Link);

    public Look Inside(IElement element, Css css, bool isBlock)
    {
        bool keepsWhitespace = css.KeepsWhitespace ?? KeepsWhitespace;
        Format added = css.Added;

        // A page that is set in a monospaced font is no code. A code editor keeps its whitespace too.
        if (isBlock && !keepsWhitespace)
            added &= ~Format.MonospacedFont;

        // Google Docs styles an item's bullet on the item, and its text separately.
        if (element.LocalName == "li" && element.HasAttribute("aria-level"))
            added = Format.None;

        Look look = this with
        {
            Format = ((Format | FormatOf(element)) & ~css.Removed) | added,
            KeepsWhitespace = keepsWhitespace,
        };
        if (element.LocalName == "a" && Addresses.OfLink(element) is { } link)
            return look with { Link = link, Barred = Barred | Format.Underline };
        return element.GetAttribute("aria-checked") == "true"
            ? look with { Barred = Barred | Format.Strikethrough }
            : look;
    }

    private static Format FormatOf(IElement element) => element.LocalName switch
    {
        "b" or "strong" => Format.Bold,
        "i" or "em" or "cite" or "dfn" or "var" => Format.Italic,
        "s" or "del" or "strike" => Format.Strikethrough,
        "u" or "ins" => Format.Underline,
        "sub" => Format.Subscript,
        "sup" => Format.Superscript,
        "kbd" => Format.Keyboard,
        "code" or "tt" or "samp" => Format.Code,
        "font" when Css.IsMonospaced(element.GetAttribute("face") ?? "") => Format.MonospacedFont,
        _ => Format.None,
    };
}
