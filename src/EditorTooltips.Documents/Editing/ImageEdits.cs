using System.Globalization;

namespace EditorTooltips.Documents;

/// <summary>An image in the source, written as Markdown or as an <c>img</c> tag.</summary>
/// <param name="Range">All its source.</param>
/// <param name="Address">Decoded.</param>
/// <param name="Text">Its alternative text.</param>
/// <param name="Width">What its tag asks for, if that is a number of pixels.</param>
public sealed record DocumentImage(SourceRange Range, string Address, string Text, int? Width = null)
{
    /// <summary>What its tag asks for, if that is a number of pixels.</summary>
    public int? Height { get; init; }

    /// <summary>What its tag asks for, if that is a share of the column.</summary>
    public int? WidthInPercent { get; init; }
}

/// <summary>What the tools of an image do. After a change the image is selected.</summary>
public static class ImageEdits
{
    /// <summary>The image that holds the character at an offset, or null.</summary>
    public static DocumentImage? At(MarkdownDocument document, int offset)
    {
        ArgumentNullException.ThrowIfNull(document);
        if (NodeAt(document, offset) is { } node)
            return new DocumentImage(node.Range, node.Url ?? "", node.Text ?? "");
        if (ImageTag.At(document, offset) is not { } tag)
            return null;

        int? width = NumberOf(tag.Get("width"), "px");
        return new DocumentImage(tag.Range, tag.Get("src") ?? "", tag.Get("alt") ?? "", width)
        {
            Height = NumberOf(tag.Get("height"), "px"),
            WidthInPercent = width is null ? NumberOf(tag.Get("width"), "%") : null,
        };
    }

    /// <summary>Gives an image another address and text, and keeps its title, size and spelling.</summary>
    public static DocumentEdit Change(MarkdownDocument document, DocumentImage image, string address, string text)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(image);
        if (NodeAt(document, image.Range.From) is not { } node)
            return Replace(image, TagOf(document, image).With("src", address).With("alt", text).Source);

        string source = LinkSyntax.Image(address, text, node, IsInCell(document, image));
        bool staysReference = node.LinkKind == LinkKind.Reference && address == node.Url;
        if (!staysReference)
            return Replace(image, source);
        string closing = ShortReferences.IsShort(node) && text != node.Text
            ? ShortReferences.Closing(node)
            : document.GetText(node.Content.To, node.Range.To);
        return Replace(image, source[..^LinkSyntax.Closing(address, node, IsInCell(document, image)).Length] + closing);
    }

    /// <summary>
    /// Writes an image as a tag with a width and no height, which GitHub scales in proportion. Null gives it its own
    /// size.
    /// </summary>
    public static DocumentEdit Resize(MarkdownDocument document, DocumentImage image, int? width)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(image);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width ?? 1, nameof(width));
        string? pixels = width?.ToString(CultureInfo.InvariantCulture);
        if (NodeAt(document, image.Range.From) is not { } node)
            return Replace(image, TagOf(document, image).With("width", pixels).With("height", null).Source);

        ImageTag tag = ImageTag.Empty.With("src", image.Address)
            .With("alt", image.Text)
            .With("title", node.Title)
            .With("width", pixels);
        return Replace(image, tag.Source)
            .Then(document, (changed, selection) => KeepFromSwallowing(document, image, changed, selection));
    }

    /// <summary>Takes an image out, with a link or a mark that holds nothing else.</summary>
    public static DocumentEdit Remove(MarkdownDocument document, DocumentImage image)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(image);
        SourceRange range = image.Range;
        foreach (SyntaxNode span in TextBlocks.InlinesAt(document, range.From).Reverse())
            range = span.Content == range ? span.Range : range;

        // A paragraph that held nothing else goes with its blank line.
        SyntaxNode? block = document.LineAt(range.From).Block;
        return (block is { Parent: null } && block.Range == range ? BlockMoves.Delete([block]) : null)
            ?? TextEdits.Replace(document, range, "");
    }

    private static int? NumberOf(string? size, string unit)
    {
        string? digits = size?.Replace(unit, "", StringComparison.OrdinalIgnoreCase).Trim();
        bool isNumber =
            float.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out float n);
        return isNumber && n >= 1 ? (int)n : null;
    }

    private static SyntaxNode? NodeAt(MarkdownDocument document, int offset) =>
        TextBlocks.InlinesAt(document, offset)
            .FirstOrDefault(node => node.Type == Nodes.Image && node.Range.Contains(offset));

    private static ImageTag TagOf(MarkdownDocument document, DocumentImage image) =>
        ImageTag.At(document, image.Range.From)
            ?? throw new ArgumentException($"There is no image at {image.Range}.", nameof(image));

    private static bool IsInCell(MarkdownDocument document, DocumentImage image) =>
        document.LineAt(image.Range.From).Block?.Type == Nodes.Table;

    private static DocumentEdit Replace(DocumentImage image, string source) =>
        new(
            new ChangeSet(TextEdit.Replace(image.Range, source)),
            new TextSelection(image.Range.From, image.Range.From + source.Length));

    /// <summary>A tag alone on its line starts raw HTML, which would run on to the next blank line.</summary>
    private static DocumentEdit? KeepFromSwallowing(
        MarkdownDocument before, DocumentImage image, MarkdownDocument after, TextSelection tag)
    {
        SourceLine line = after.LineAt(tag.From);
        if (line.Block is not { } block || block.Type != Nodes.HtmlBlock || block.Range.To <= line.Range.To)
            return null;

        SourceLine oldLine = before.LineAt(image.Range.From);
        SourceLine oldNext = before.LineAfter(oldLine)!;
        int growth = after.Length - before.Length;
        if (oldNext.Block != oldLine.Block || oldLine.Block!.Content.To <= oldLine.Range.To)
        {
            string blankLine = after.LineEnding + new LineHead(after, line).Continuation().TrimEnd();
            return new DocumentEdit(new ChangeSet(TextEdit.Insert(line.Range.To, blankLine)), tag);
        }

        string joint = TextBlocks.HardBreakEnding(before, oldLine.Range.To) is null ? " " : "<br>";
        return new DocumentEdit(new ChangeSet(new TextEdit(tag.To, oldNext.ContentStart + growth, joint)), tag);
    }
}
