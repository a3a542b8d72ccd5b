using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Media;
using AvaloniaEdit.Rendering;

namespace EditorTooltips;

/// <summary>Holds the controls of the widgets in sight. A line that is built again gets its old controls back.</summary>
internal sealed class WidgetLayer(PageView page, ThemeCache theme, LivePlugins plugins) : Panel
{
    private readonly List<Lease> _leases = [];

    public Control Rent(Widget widget, ResolvedStyle style, double width, VisualLine line)
    {
        Lease? lease = _leases.Find(old => old.Line.IsDisposed && old.Widget == widget);
        if (lease is null)
        {
            TextElement.SetFontSize(this, theme.Get(EditorTheme.FontSize));
            TextElement.SetForeground(this, theme.Get(EditorTheme.Foreground));
            _leases.Add(lease = new Lease(widget, plugins.Create(widget), line));
            Children.Add(lease.Control);
        }

        if (widget.FollowsText)
        {
            TextElement.SetFontSize(lease.Control, style.Properties.FontRenderingEmSize);
            TextElement.SetForeground(lease.Control, style.Properties.ForegroundBrush);
        }

        lease.Line = line;
        lease.Room = new Size(width, double.PositiveInfinity);
        lease.Control.Measure(lease.Room);
        lease.Size = lease.Control.DesiredSize;
        return lease.Control;
    }

    /// <summary>Has the lines built again whose controls changed size, as an image does when it arrives.</summary>
    public void DropResized()
    {
        foreach (Lease lease in _leases.Where(lease => !lease.Line.IsDisposed))
        {
            lease.Control.Measure(lease.Room);
            if (lease.Control.DesiredSize != lease.Size)
                page.Redraw(lease.Line);
        }
    }

    public void DropUnused()
    {
        foreach (Lease lease in _leases.FindAll(lease => lease.Line.IsDisposed))
        {
            _leases.Remove(lease);
            Children.Remove(lease.Control);
        }

        if (_leases.Count > 0)
            InvalidateArrange();
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        if (_leases.Exists(lease => !lease.Line.IsDisposed && lease.Control.DesiredSize != lease.Size))
            page.InvalidateMeasure();
        return default;
    }

    protected override Size ArrangeOverride(Size finalSize)
    {
        foreach (Passage passage in _leases.Count > 0 ? page.Visible : [])
        {
            foreach ((Control control, Rect bounds, _) in passage.Layout.Widgets())
            {
                control.Arrange(bounds.Translate(new Vector(0, page.TopOf(passage))));
                if (passage.Art.Clip is { } clip)
                    control.Clip = new RectangleGeometry(clip.Translate(-(Vector)bounds.Position));
            }
        }

        return finalSize;
    }

    private sealed class Lease(Widget widget, Control control, VisualLine line)
    {
        public Widget Widget { get; } = widget;

        public Control Control { get; } = control;

        public VisualLine Line { get; set; } = line;

        public Size Room { get; set; }

        public Size Size { get; set; }
    }
}
