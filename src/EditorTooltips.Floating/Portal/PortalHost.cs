using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Threading;
using Avalonia.VisualTree;

namespace EditorTooltips.Floating;

/// <summary>
/// Shows controls in a root panel as logical children of an owner elsewhere, from which they get data context, theme and
/// styles. It asks the root for no room.
/// </summary>
internal sealed class PortalHost : Panel
{
    private readonly Control _content;
    private readonly bool _fillsRoot;

    public PortalHost(Control owner, Panel? root, Control content, bool fillsRoot)
    {
        (_content, _fillsRoot) = (content, fillsRoot);
        Root = root ?? OverlayOf(owner)
            ?? throw new InvalidOperationException("The window's template has no overlay layer. Give the box a Root to float in.");
        bool wasMeasured = content.IsMeasureValid;
        ((ISetLogicalParent)this).SetParent(owner);
        Children.Add(content);

        // A control that was measured outside any tree counts as styled, until it has left one.
        if (wasMeasured)
        {
            Children.Clear();
            Children.Add(content);
        }

        Root.Children.Add(this);
        if (fillsRoot)
            Root.SizeChanged += OnRootResized;
    }

    public Panel Root { get; }

    protected override bool BypassFlowDirectionPolicies => true;

    /// <summary>What has to be moved to move a box.</summary>
    public static Control MoverOf(Control floating) => floating.GetVisualParent() as PortalHost ?? floating;

    public void BringToFront()
    {
        int front = 0;
        foreach (Control sibling in Root.Children)
        {
            if (sibling != this && sibling.IsVisible)
                front = Math.Max(front, sibling.ZIndex);
        }

        ZIndex = front + 1;
    }

    /// <summary>Lays the content out now, so that it can be focused and pointed at before the next layout pass.</summary>
    public void LayOut()
    {
        Measure(Size.Infinity);
        Arrange(new Rect(Bounds.Position, default(Size)));
    }

    public void Remove()
    {
        Root.SizeChanged -= OnRootResized;
        Children.Clear();
        IsVisible = false;

        // The owner may be leaving with the root, whose children Avalonia is then in the middle of walking.
        Dispatcher.UIThread.Post(() =>
        {
            Root.Children.Remove(this);
            ((ISetLogicalParent)this).SetParent(null);
        });
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        base.MeasureOverride(_fillsRoot ? Root.Bounds.Size : Size.Infinity);
        return default;
    }

    protected override void ArrangeCore(Rect finalRect) =>
        base.ArrangeCore(_fillsRoot ? new Rect(Root.Bounds.Size) : new Rect(finalRect.Position, _content.DesiredSize));

    protected override Size ArrangeOverride(Size finalSize)
    {
        foreach (Control child in Children)
            child.Arrange(new Rect(child == _content ? finalSize : child.DesiredSize));
        return finalSize;
    }

    private static OverlayLayer? OverlayOf(Control owner)
    {
        // A popup has no overlay until one is asked for, and its window's lies beneath it.
        if (owner.FindAncestorOfType<VisualLayerManager>() is { TemplatedParent: PopupRoot or OverlayPopupHost } layers)
            layers.EnableOverlayLayer = true;
        return OverlayLayer.GetOverlayLayer(owner);
    }

    private void OnRootResized(object? sender, SizeChangedEventArgs e) => InvalidateMeasure();
}
