using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using EditorTooltips.Positioning;

namespace EditorTooltips.Floating;

/// <summary>A box in the visual tree. It is moved by a render transform, so that following a scroll costs no layout.</summary>
internal sealed class MountedBox
{
    // An opening box can be seen in the frame that it opens in, not only from the next.
    private const double FirstProgress = 0.15;

    private static readonly TimeSpan AnimationStep = TimeSpan.FromMilliseconds(8);

    private readonly FloatingHandle _handle;
    private readonly Control _content;
    private readonly Control _mover;
    private readonly FloatingArrow? _arrow;
    private readonly TranslateTransform _translation = new();
    private readonly DelayedAction _nextStep = new();
    private Vector _position;
    private Side _side;
    private double _progress;
    private bool _isClipped;
    private bool _isClosing;

    public MountedBox(FloatingHandle handle, Control owner, Control content)
    {
        (_handle, _content) = (handle, content);
        if (content.Parent is null)
        {
            Host = new PortalHost(owner, handle.Root, content, fillsRoot: false);
            if ((_arrow = handle.Arrow) is not null)
                Host.Children.Add(_arrow);
        }

        _mover = Host ?? content;
    }

    public PortalHost? Host { get; }

    public void Show(bool animate)
    {
        _isClosing = false;
        _mover.IsVisible = true;
        Host?.BringToFront();
        Host?.LayOut();
        _progress = Math.Max(_progress, FirstProgress);
        Animate(1, animate ? _handle.Transition?.OpenDuration : null, then: null);
    }

    public void Hide(Action? then)
    {
        _isClosing = true;
        Animate(0, _handle.Transition?.CloseDuration, () =>
        {
            _mover.IsVisible = false;
            then?.Invoke();
        });
    }

    public void Remove()
    {
        _nextStep.Cancel();
        _mover.IsVisible = false;
        Host?.Remove();
    }

    public void Place(in PositionResult position, bool move)
    {
        _isClipped = position.Data.ReferenceHidden?.IsHidden == true || position.Data.Escaped?.IsHidden == true;
        if (move)
        {
            Host?.LayOut();
            var space = new CoordinateSpace(_content, position.Strategy);
            Size size = AvaloniaPlatform.SizeOf(_content);
            Box box = space.From(space.Parent, new Rect(size)) with { X = position.X, Y = position.Y };
            _position = space.SnapToParent(box) - _mover.Bounds.Position;
            _side = position.Placement.GetSide();
            _content.Classes.SetSide(_side);
            _arrow?.Point(position, size, scale: box.Width > 0 ? size.Width / box.Width : 1);
            _mover.RenderTransform = _translation;
        }

        Draw();
    }

    private void Animate(double target, TimeSpan? duration, Action? then)
    {
        TimeProvider clock = _handle.TimeProvider;
        long start = clock.GetTimestamp();
        double from = _progress;
        _nextStep.Cancel();
        Step();

        void Step()
        {
            double done = duration > TimeSpan.Zero ? Math.Min(1, clock.GetElapsedTime(start) / duration.Value) : 1;
            _progress = from + ((target - from) * done);
            Draw();
            if (done < 1)
                _nextStep.Start(clock, AnimationStep, Step);
            else
                then?.Invoke();
        }
    }

    private void Draw()
    {
        TransitionFrame frame = _handle.Transition?.FrameAt(_progress, _side) ?? new TransitionFrame(1, default);
        _translation.X = _position.X + frame.Offset.X;
        _translation.Y = _position.Y + frame.Offset.Y;
        _mover.Opacity = _isClipped ? 0 : frame.Opacity;
        _mover.IsHitTestVisible = !_isClipped && !_isClosing;
    }
}
