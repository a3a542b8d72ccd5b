using Avalonia.Controls;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

internal static class ImageLook
{
    /// <summary>The picture stays while its source shows, so the page does not collapse under the caret.</summary>
    public static void Decorate(LineDecorations line, SyntaxNode image)
    {
        var picture = new Picture(line.View.Images, image.Url ?? "", image.Text ?? "");
        if (line.IsRevealed(image))
            line.Style(image.Range, TextStyle.Markup).Replace(new SourceRange(image.Range.To, image.Range.To), picture);
        else if (line.View.Options.IsRich)
            line.Atom(image.Range, picture);
        else
            line.Replace(image.Range, picture);
    }

    private sealed record Picture(ImageLoader Loader, string Address, string Description) : Widget
    {
        protected override Control Create(EditorView view) => new ImageView(view, Loader, Address, Description);
    }
}
