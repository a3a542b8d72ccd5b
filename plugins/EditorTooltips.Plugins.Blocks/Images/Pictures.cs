using Avalonia;
using Avalonia.Controls;
using Avalonia.VisualTree;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Presets;
using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>Matches images in the source with the controls that draw them.</summary>
internal static class Pictures
{
    /// <summary>The image whose picture is at a point. While its source shows, the picture stands after that.</summary>
    public static DocumentImage? ImageAt(EditorView view, Point point)
    {
        if (!All(view).Any(picture => ToolParts.BoundsOf(view, picture).Contains(point))
            || view.GetCharacterAt(point) is not { } offset)
            return null;
        MarkdownDocument document = view.State.Document;
        return ImageEdits.At(document, offset) ?? (offset > 0 ? ImageEdits.At(document, offset - 1) : null);
    }

    public static Control? Of(EditorView view, DocumentImage image) =>
        All(view)
            .FirstOrDefault(
                picture => VisibleMiddle(view, picture) is { } middle && ImageAt(view, middle)?.Range == image.Range);

    public static IVirtualElement AnchorOf(EditorView view, DocumentImage image)
    {
        var source = TextAnchor.Of(view, image.Range);
        return VirtualElement.FromRect(
            view.Control,
            () => Of(view, image) is { } picture ? ToolParts.BoundsOf(view, picture) : source.GetBounds());
    }

    private static Point? VisibleMiddle(EditorView view, Control picture) =>
        ToolParts.BoundsOf(view, picture)
            .Intersect(new Rect(view.Control.Bounds.Size)) is { Width: > 0, Height: > 0 } visible
            ? visible.Center
            : null;

    private static IEnumerable<Control> All(EditorView view) =>
        view.Control.GetVisualDescendants()
            .OfType<Control>()
            .Where(control => control.IsVisible && control.Classes.Contains(ImageCommands.PictureClass));
}
