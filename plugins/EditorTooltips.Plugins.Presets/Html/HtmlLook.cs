using Avalonia.Media;
using Avalonia.Styling;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>In Rich mode, raw HTML is drawn as GitHub draws it, as far as <see cref="ReadmeHtml"/> knows its tags.</summary>
internal static class HtmlLook
{
    public static void DecorateBlock(LineDecorations line, SyntaxNode block)
    {
        if (!line.View.Options.IsRich || ReadmeHtml.PartsOf(block) is not { } parts)
        {
            TextLooks.DimmedSource(line, block);
            return;
        }

        line.Indent(line.Indentation(), 0);
        foreach (HtmlPart part in parts.Where(part => part.Range.Touches(line.Range)))
            DecoratePart(line, block, part);
        foreach (HtmlElement element in ReadmeHtml.ElementsIn(line.Document, line.Range))
            StyleSpan(line, element);

        // A paragraph may start with a line or two of tags, so its look is that of the next thing to show.
        HtmlPart[] ahead = [.. parts.Where(part => part.Kind != HtmlPartKind.Hidden && part.Range.To >= line.Range.From)];
        if (ahead is [var first, ..])
            DecorateParagraph(line, first, ahead.LastOrDefault(part => part.Range.From <= line.Range.To, first), block);
    }

    /// <summary>The tags of an inline element are left to <see cref="DecorateMarkdown"/>.</summary>
    public static void DecorateTag(LineDecorations line, SyntaxNode tag)
    {
        if (!line.View.Options.IsRich || !ReadmeHtml.ElementsAmong(tag.Parent!).Any(element => Owns(element, tag)))
            TextLooks.DimmedSource(line, tag);
    }

    /// <summary>Draws the inline elements of a paragraph, a heading or a cell, and aligns Markdown that HTML is wrapped around.</summary>
    public static void DecorateMarkdown(LineDecorations line)
    {
        if (line.Line.Block is not { } block || block.Type == Nodes.HtmlBlock)
            return;

        if (block.Type == Nodes.Paragraph || block.Type == Nodes.Heading)
            Align(line, block.Range.From);
        if (MayHaveTags(line, block))
            DecorateInlines(line);
    }

    private static void DecorateInlines(LineDecorations line)
    {
        IEnumerable<SyntaxNode> parents = line.Document.NodesIn(line.Range).Where(node => !node.IsBlock || node.Type == Nodes.Paragraph || node.Type == Nodes.Heading || node.Type == Nodes.TableCell);
        foreach (SyntaxNode parent in parents)
        {
            foreach (HtmlElement element in ReadmeHtml.ElementsAmong(parent).Where(element => element.Range.Touches(line.Range)))
                DecorateInline(line, parent, element);
        }
    }

    /// <summary>In a paragraph, an element may have opened on an earlier line.</summary>
    private static bool MayHaveTags(LineDecorations line, SyntaxNode block)
    {
        const int lookBehind = 2000;
        if (block.Type != Nodes.Paragraph || block.Range.From >= line.Range.From)
            return line.Document.NodesIn(line.Range).Any(node => node.Type == Nodes.HtmlInline);

        int from = Math.Max(block.Range.From, line.Range.From - lookBehind);
        return line.Document.GetText(from, line.Range.To).Contains('<', StringComparison.Ordinal);
    }

    private static bool Owns(HtmlElement element, SyntaxNode tag) => element.Open.Name == "picture"
        ? element.Range.Contains(tag.Range)
        : element.Open.Range == tag.Range || element.Close!.Range == tag.Range;

    private static void DecorateInline(LineDecorations line, SyntaxNode parent, HtmlElement element)
    {
        if (element.Open.Name == "picture" && ReadmeHtml.TagsIn(parent, element.Content).FirstOrDefault(tag => tag.Name == "img") is { } image)
            line.Atom(element.Range, PictureOf(line, parent, image.Range, element));
        else
            StyleSpan(line.Join(element.Open.Range).Join(element.Close!.Range), element);
    }

    private static void DecoratePart(LineDecorations line, SyntaxNode block, HtmlPart part)
    {
        switch (part.Kind)
        {
            case HtmlPartKind.Replaced or HtmlPartKind.Hidden:
                line.Join(part.Range, part.Shown);
                break;
            case HtmlPartKind.Picture:
                HtmlElement? around = ReadmeHtml.ElementsIn(line.Document, part.Range).LastOrDefault(element => element.Open.Name == "picture" && element.Content.Contains(part.Range));
                line.Atom(part.Range, PictureOf(line, block, part.Range, around));
                break;
            case HtmlPartKind.Rule:
                line.Atom(part.Range, new RuleWidget());
                break;
            case HtmlPartKind.Comment:
                Chips.DecorateComment(line, part.Range);
                break;
        }
    }

    /// <summary>Of a picture's sources, the one for this theme.</summary>
    private static Widget PictureOf(LineDecorations line, SyntaxNode parent, SourceRange image, HtmlElement? picture)
    {
        string scheme = line.View.Control.ActualThemeVariant == ThemeVariant.Dark ? "dark" : "light";
        IEnumerable<HtmlTag> sources = picture is null ? [] : ReadmeHtml.TagsIn(parent, picture.Content).Where(tag => tag.Name == "source");
        string? themed = sources.FirstOrDefault(source => source.Get("media")?.Contains(scheme, StringComparison.Ordinal) == true)?.Get("srcset");
        DocumentImage found = ImageEdits.At(line.Document, image.From) ?? new DocumentImage(image, "", "");
        return ImageLook.PictureOf(line, themed is null ? found : found with { Address = themed.Trim().Split(' ', ',')[0] });
    }

    private static void DecorateParagraph(LineDecorations line, HtmlPart first, HtmlPart lastOnLine, SyntaxNode block)
    {
        Align(line, first.Range.From);
        HtmlElement[] around = [.. ElementsAround(line, first.Range.From)];
        double size = line.View.Resolve(EditorTheme.FontSize);
        bool isFirstOfBlock = line.Range.Touches(block.Range.From);
        line.Space(isFirstOfBlock ? 0 : size, 0);
        if (Array.FindLast(around, element => LevelOf(element) > 0) is { } heading && heading.Content.Contains(lastOnLine.Range))
            HeadingLook.StyleLine(line, LevelOf(heading));
        else
            StyleHeadings(line);
        if (Array.FindLast(around, element => element.Open.Name == "summary") is { } summary)
            Details.DecorateSummary(line, summary);
    }

    /// <summary>For a heading that shares its line with other text.</summary>
    private static void StyleHeadings(LineDecorations line)
    {
        foreach (HtmlElement heading in ReadmeHtml.ElementsIn(line.Document, line.Range).Where(element => LevelOf(element) > 0))
            line.Style(heading.Content, HeadingLook.StyleOf(LevelOf(heading)));
    }

    private static int LevelOf(HtmlElement element) => element.Open.Name is ['h', var digit and >= '1' and <= '6'] ? digit - '0' : 0;

    private static IEnumerable<HtmlElement> ElementsAround(LineDecorations line, int offset) =>
        ReadmeHtml.ElementsIn(line.Document, new SourceRange(offset, offset)).Where(element => element.Content.Touches(offset));

    /// <summary>As the innermost element around an offset asks.</summary>
    public static void Align(LineDecorations line, int offset)
    {
        TextAlignment? innermost = null;
        foreach (HtmlElement element in ElementsAround(line, offset))
            innermost = AlignmentOf(element) ?? innermost;
        if (innermost is not null)
            line.Align(innermost.Value);
    }

    private static TextAlignment? AlignmentOf(HtmlElement element) =>
        (element.Open.Name == "center" ? "CENTER" : element.Open.Name is "p" or "div" || LevelOf(element) > 0 ? element.Open.Get("align")?.ToUpperInvariant() : null) switch
        {
            "CENTER" or "MIDDLE" => TextAlignment.Center,
            "RIGHT" => TextAlignment.Right,
            "LEFT" => TextAlignment.Left,
            _ => null,
        };

    private static void StyleSpan(LineDecorations line, HtmlElement element)
    {
        TextStyle? style = element.Open.Name switch
        {
            "a" when element.Open.Get("href") is not null => SpanStyles.Link,
            "b" or "strong" => SpanStyles.Bold,
            "i" or "em" or "var" => SpanStyles.Italic,
            "u" or "ins" => SpanStyles.Underline,
            "s" or "del" or "strike" => SpanStyles.Strikethrough,
            "code" or "tt" => SpanStyles.Code,
            "samp" => TextStyle.Monospace,
            "kbd" => SpanStyles.Keyboard,
            "sub" => SpanStyles.Subscript,
            "sup" => SpanStyles.Superscript,
            "small" => SpanStyles.Small,
            "mark" => SpanStyles.Highlight,
            _ => null,
        };
        if (style is not null)
            line.Style(element.Content, style);
    }
}
