using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.VisualTree;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>
/// The frame around the selected image, and its corner. While that is dragged, the frame shows the new size.
/// </summary>
internal sealed class ResizeCorner(EditorView view) : IDisposable
{
    private const double NarrowestImage = 16;

    private (TooltipProvider Provider, Canvas Layer, Border Frame)? _parts;
    private DocumentImage? _image;
    private DragGesture? _gesture;

    public void Follow(DocumentImage? image, EditorState previous)
    {
        _image = image;
        if (image is not null)
            _parts ??= Build();
        _parts?.Provider.Update(view, previous);
        PlaceFrame(null, EventArgs.Empty);
    }

    public void Dispose()
    {
        _gesture?.Dispose();
        view.LayoutChanged -= PlaceFrame;
        _parts?.Provider.Dispose();
        _parts?.Layer.GetVisualParent<Panel>()?.Children.Remove(_parts.Value.Layer);
    }

    private Rect? PictureBounds() =>
        _image is { } image && Pictures.Of(view, image) is { } picture ? ToolParts.BoundsOf(view, picture) : null;

    private (TooltipProvider, Canvas, Border) Build()
    {
        var corner =
            new Border { Classes = { "image-corner" }, Cursor = new Cursor(StandardCursorType.BottomRightCorner) };
        BlockToolTheme.CornerSize.Bind(corner, Layoutable.WidthProperty);
        BlockToolTheme.CornerSize.Bind(corner, Layoutable.HeightProperty);
        FloatingTheme.Background.Bind(corner, Border.BackgroundProperty);
        FloatingTheme.CornerRadius.Bind(corner, Border.CornerRadiusProperty);
        corner.PointerPressed += (_, e) => StartDrag(e);

        var frame = new Border { Classes = { "image-frame" } };
        foreach (Border outlined in new[] { corner, frame })
        {
            FloatingTheme.Accent.Bind(outlined, Border.BorderBrushProperty);
            BlockToolTheme.FrameThickness.Bind(outlined, Border.BorderThicknessProperty);
        }

        var layer = new Canvas
        {
            IsHitTestVisible = false,
            Children = { frame },
            [AdornerLayer.AdornedElementProperty] = view.Control,
        };
        view.LayoutChanged += PlaceFrame;
        var provider = new TooltipProvider(new TooltipProviderOptions
        {
            Content = corner,
            Debounce = TimeSpan.Zero,
            ShouldShow = (_, _) => view.HasFocus && _image is not null,
            Anchor = _ =>
                VirtualElement.FromRect(
                    view.Control, () => new Rect(PictureBounds()?.BottomRight ?? new Point(0, -1000), new Size(1, 1))),
            Refresh = (_, _) => AutomationProperties.SetName(corner, view.Resolve(BlockToolWords.ResizeImage)),
            Position = new TooltipPosition
            {
                Placement = Placement.Bottom,
                Middleware = [Middleware.Offset(state => -1 - (state.Floating.Height / 2))],
            },
        });
        return (provider, layer, frame);
    }

    private void PlaceFrame(object? sender, EventArgs e)
    {
        if (_gesture is null)
            ShowFrame(PictureBounds());
    }

    private void ShowFrame(Rect? bounds)
    {
        if (_parts is not var (_, layer, frame))
            return;
        if (bounds is not { } rect)
        {
            layer.GetVisualParent<Panel>()?.Children.Remove(layer);
            return;
        }

        if (layer.GetVisualParent() is null)
            AdornerLayer.GetAdornerLayer(view.Control)?.Children.Add(layer);
        Canvas.SetLeft(frame, rect.X);
        Canvas.SetTop(frame, rect.Y);
        (frame.Width, frame.Height) = (rect.Width, rect.Height);
    }

    private void StartDrag(PointerPressedEventArgs e)
    {
        if (!e.Properties.IsLeftButtonPressed || _image is not { } image || PictureBounds() is not { } start)
            return;
        double grabbedAt = e.GetPosition(view.Control).X;
        (double left, double right) = ToolParts.Column(view);
        EditorDrag? drag = null;
        _gesture = new DragGesture(view, e)
        {
            Moved = point =>
            {
                drag ??= new EditorDrag(view, _ => null);
                ShowFrame(new Rect(start.Position, start.Size * (WidthAt(point) / start.Width)));
            },
            Dropped = (point, _) =>
                view.Dispatch(
                    view.State.CreateTransaction()
                        .Apply(ImageEdits.Resize(view.State.Document, image, WidthAt(point)))),
            Ended = () =>
            {
                _gesture = null;
                drag?.Dispose();
            },
        };

        int WidthAt(Point point)
        {
            double widest = Math.Max(NarrowestImage, right - left);
            return (int)Math.Round(Math.Clamp(start.Width + point.X - grabbedAt, NarrowestImage, widest));
        }
    }
}
