using Avalonia;
using Avalonia.Controls;

namespace EditorTooltips.Floating;

/// <summary>A reference that is not a control, such as a point or a range of text. <see cref="VirtualElement"/> makes the usual ones.</summary>
public interface IVirtualElement
{
    /// <summary>The control whose coordinates the rectangles are in. It and its ancestors scroll and clip the element.</summary>
    Control Context { get; }

    /// <summary>The rectangle around the whole element. It is read after each layout, so it should be cheap.</summary>
    Rect GetBounds();

    /// <summary>One rectangle for each row, for the inline middleware. None by default.</summary>
    IReadOnlyList<Rect> GetClientRects() => [];
}
