using Avalonia.Controls;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

internal static class ImageLook
{
    public static void Decorate(LineDecorations line, SyntaxNode image) =>
        Draw(line, new DocumentImage(image.Range, image.Url ?? "", image.Text ?? ""));

    /// <summary>
    /// A look that draws HTML as a picture where it is one <c>img</c> tag, and else as another look does.
    /// </summary>
    public static Action<LineDecorations, SyntaxNode> Or(Action<LineDecorations, SyntaxNode> other) => (line, html) =>
    {
        if (OnlyTagOf(html) is not { } image)
        {
            other(line, html);
            return;
        }

        Draw(line, image);
        if (html.IsBlock && line.View.Options.IsRich)
            HtmlLook.Align(line.SelectWhole(image.Range), image.Range.From);
    };

    /// <summary>The picture stays while its source shows, so the page does not collapse under the caret.</summary>
    public static void Draw(LineDecorations line, DocumentImage image)
    {
        Widget picture = PictureOf(line, image);
        SourceRange range = image.Range;
        if (line.IsRevealed(range))
            line.Style(range, TextStyle.Markup).Replace(new SourceRange(range.To, range.To), picture);
        else if (line.View.Options.IsRich)
            line.Atom(range, picture);
        else
            line.Replace(range, picture);
    }

    /// <summary>Without its range, so that it keeps its control while text above it changes.</summary>
    public static Widget PictureOf(LineDecorations line, DocumentImage image) => new Picture(line.View.Images, image with { Range = default });

    private static DocumentImage? OnlyTagOf(SyntaxNode html)
    {
        MarkdownDocument document = html.Document;
        bool mayBeOne = html.Range.Length > "<img>".Length && document.Text[html.Range.From + 1] is 'i' or 'I';
        if (!mayBeOne || ImageEdits.At(document, html.Range.From) is not { } image)
            return null;

        const int mostTrailingSpaces = 8;
        var rest = new SourceRange(image.Range.To, html.Range.To);
        return rest.Length <= mostTrailingSpaces && string.IsNullOrWhiteSpace(document.Text.GetText(rest))
            ? image
            : null;
    }

    private sealed record Picture(ImageLoader Loader, DocumentImage Image) : Widget
    {
        protected override Control Create(EditorView view) => new ImageView(view, Loader, Image);
    }
}
