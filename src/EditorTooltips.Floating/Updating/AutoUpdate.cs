using Avalonia;
using Avalonia.Controls;
using Avalonia.VisualTree;

namespace EditorTooltips.Floating;

/// <summary>Calls back when a box needs a new position: after the layout that made it so, and before that frame is drawn.</summary>
public sealed class AutoUpdate : IDisposable
{
    private readonly Func<object?> _reference;
    private readonly Control _floating;
    private readonly Action _update;
    private readonly AutoUpdateOptions _options;
    private TopLevel? _window;
    private Reading _last = new();
    private Reading _next = new();

    internal AutoUpdate(Func<object?> reference, Control floating, Action update, AutoUpdateOptions options)
    {
        (_reference, _floating, _update, _options) = (reference, floating, update, options);
        _window = TopLevel.GetTopLevel(floating) ?? throw new InvalidOperationException("The floating box is not in a window.");
        _window.LayoutUpdated += OnLayout;
        if (options.EveryFrame)
            _window.RequestAnimationFrame(OnFrame);
        Read(_last);
    }

    /// <summary>Calls <paramref name="update"/> now and at each change, until disposed or until either element leaves the window.</summary>
    public static IDisposable Start(Control reference, Control floating, Action update, AutoUpdateOptions? options = null) =>
        Watch(reference, floating, update, options);

    /// <inheritdoc cref="Start(Control, Control, Action, AutoUpdateOptions)"/>
    public static IDisposable Start(IVirtualElement reference, Control floating, Action update, AutoUpdateOptions? options = null) =>
        Watch(reference, floating, update, options);

    /// <summary>Stops watching.</summary>
    public void Dispose()
    {
        _window?.LayoutUpdated -= OnLayout;
        _window = null;
    }

    private static AutoUpdate Watch(object reference, Control floating, Action update, AutoUpdateOptions? options)
    {
        ArgumentNullException.ThrowIfNull(reference);
        ArgumentNullException.ThrowIfNull(floating);
        ArgumentNullException.ThrowIfNull(update);
        update();
        return new AutoUpdate(() => reference, floating, update, options ?? new());
    }

    private void OnLayout(object? sender, EventArgs e) => Check(onFrame: false);

    private void OnFrame(TimeSpan time)
    {
        Check(onFrame: true);
        _window?.RequestAnimationFrame(OnFrame);
    }

    private void Check(bool onFrame)
    {
        if (!Read(_next))
            return;

        bool scrolled = !_next.Offsets.SequenceEqual(_last.Offsets);
        bool moved = _next.Reference.Position != _last.Reference.Position || _next.Parent != _last.Parent;
        bool resized = _next.ReferenceSize != _last.ReferenceSize || _next.Floating != _last.Floating;
        bool changed = (_options.AncestorScroll && scrolled)
            || (_options.AncestorResize && !_next.Sizes.SequenceEqual(_last.Sizes))
            || (_options.ElementResize && resized)
            || (_options.LayoutShift && moved && !scrolled)
            || (_options.EveryFrame && (_next.Reference != _last.Reference || (onFrame && moved)));

        (_last, _next) = (_next, _last);
        if (changed)
            _update();
    }

    private bool Read(Reading reading)
    {
        if (_window is null || _reference() is not { } reference)
            return false;

        Control context = AvaloniaPlatform.ContextOf(reference);
        Control mover = PortalHost.MoverOf(_floating);
        if (TopLevel.GetTopLevel(context) != _window || TopLevel.GetTopLevel(mover) != _window)
        {
            Dispose();
            return false;
        }

        Rect bounds = AvaloniaPlatform.BoundsOf(reference);
        reading.ReferenceSize = bounds.Size;
        reading.Reference = bounds.TransformToAABB(context.TransformToVisual(_window) ?? Matrix.Identity);
        reading.Floating = mover.Bounds;
        reading.Parent = mover.GetVisualParent()?.TransformToVisual(_window);
        reading.Offsets.Clear();
        reading.Sizes.Clear();
        reading.Sizes.Add(_window.ClientSize * _window.RenderScaling);
        reading.AddAncestors(reference is Control ? context.GetVisualParent() : context);
        reading.AddAncestors(mover.GetVisualParent());
        return true;
    }

    private sealed class Reading
    {
        public Rect Reference { get; set; }

        public Size ReferenceSize { get; set; }

        public Rect Floating { get; set; }

        public Matrix? Parent { get; set; }

        public List<Vector> Offsets { get; } = [];

        public List<Size> Sizes { get; } = [];

        public void AddAncestors(Visual? innermost)
        {
            for (Visual? visual = innermost; visual is not null; visual = visual.GetVisualParent())
            {
                Sizes.Add(visual.Bounds.Size);
                if (visual is ScrollViewer scroller)
                    Offsets.Add(scroller.Offset);
            }
        }
    }
}
