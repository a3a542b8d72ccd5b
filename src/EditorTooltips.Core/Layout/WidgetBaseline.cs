using Avalonia.Controls;
using Avalonia.VisualTree;

namespace EditorTooltips;

/// <summary>Finds how far below a measured widget's top the row's baseline runs.</summary>
internal static class WidgetBaseline
{
    public static double Of(Control widget)
    {
        if (TextBlock.GetBaselineOffset(widget) is > 0 and var declared)
            return declared;

        // A chip is one line of text in the middle of a frame, and that text should line up with the row's.
        double height = widget.DesiredSize.Height;
        TextBlock[] texts = [.. widget.GetSelfAndVisualDescendants().OfType<TextBlock>().Take(2)];
        bool isChip = texts is [{ TextLayout.TextLines.Count: 1 }] && height <= 2 * texts[0].TextLayout.Height;
        return isChip ? ((height - texts[0].TextLayout.Height) / 2) + texts[0].TextLayout.Baseline : height;
    }
}
