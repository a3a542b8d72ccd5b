using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.VisualTree;
using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>A tooltip on the screen: its floating handle, and the rows that it was last placed by.</summary>
internal sealed class TooltipBox : IDisposable
{
    private readonly TooltipSession _session;
    private readonly Action<TooltipHideReason?> _shownChanged;
    private readonly DismissInteraction _dismiss;
    private readonly SharedFocus _focus;
    private readonly Stacking _stacking = new();
    private readonly HandlerScope _handlers = new();
    private IReadOnlyList<Rect> _rows = [];
    private Rect[] _surroundings = [];
    private Size _size;
    private bool _isHeld;
    private bool _isAnnounced;

    public TooltipBox(TooltipSession session, TooltipProviderOptions options, Control element, Action<TooltipHideReason?> shownChanged)
    {
        (_session, Element, _shownChanged, Group, Priority) = (session, element, shownChanged, options.Group, options.Priority);
        _dismiss = new DismissInteraction { OutsidePress = options.ClosesOnOutsidePress, CanDismiss = CanDismiss };
        IReadOnlyList<IMiddleware?> steps = options.Position.Middleware
            ?? [Middleware.Offset(options.Offset), Middleware.Flip(), options.Shift is null ? null : Middleware.Shift(options.Shift), .. options.Middleware];
        Handle = new FloatingHandle
        {
            Content = element,
            Root = options.Root,
            Placement = options.Position.Placement,
            Strategy = options.Position.Strategy,
            Platform = options.Position.Platform,
            Middleware = [.. steps, new Holding(() => _isHeld), _stacking],
            Transition = options.Transition,
            TimeProvider = session.View.Time,
            AutoUpdate = null,
            KeepMounted = true,
            VirtualReference = VirtualElement.FromRects(session.View.Control, () => _rows),
        };
        FloatingClock.SetTimeProvider(element, session.View.Time);
        Handle.Interactions.AddRange([_dismiss, _focus = new SharedFocus(session), new Narration(session.View), .. options.Interactions]);
        Handle.OpenChanged += OnOpenChanged;

        // Only a pointer that moves onto the tooltip holds it, not one that it happens to appear or scroll under.
        _handlers.Before(element, InputElement.PointerMovedEvent, _ => _isHeld = true);
        _handlers.Before(element, InputElement.PointerPressedEvent, e => _isHeld = e.Pointer.Type != PointerType.Touch);
        _handlers.On(element, InputElement.PointerWheelChangedEvent, PassWheelOn);
        _handlers.On(element, InputElement.PointerExitedEvent, _ =>
        {
            _isHeld = false;
            TooltipStage.Of(session.View).RequestFrame();
        });
    }

    public FloatingHandle Handle { get; }

    public Control Element { get; }

    public string? Group { get; }

    public int Priority { get; }

    public bool IsShown { get; private set; }

    public bool HasFocus => IsShown && Handle.Contains(Focused);

    public bool IsLeftForAnotherWindow =>
        IsShown && TopLevel.GetTopLevel(_session.View.Control) is WindowBase { IsActive: false } window && TopLevel.GetTopLevel(Focused as Visual) != window;

    private IInputElement? Focused => TopLevel.GetTopLevel(_session.View.Control)?.FocusManager.GetFocusedElement();

    /// <summary>The anchor's rows in the editor's coordinates; none if it is out of sight.</summary>
    public IReadOnlyList<Rect> MeasureAnchor()
    {
        Control editor = _session.View.Control;
        if (_session.Anchor is not { } anchor || anchor.Context.TransformToVisual(editor) is not { } toEditor)
            return [];

        IReadOnlyList<Rect> rows = anchor.GetClientRects();
        if (anchor is not TextAnchor)
        {
            rows = rows.Count > 0 ? rows : [anchor.GetBounds()];
            if (VisibleArea.Cut(anchor.Context, rows).Count == 0)
                return [];
        }

        return anchor.Context == editor ? rows : [.. rows.Select(row => row.TransformToAABB(toEditor))];
    }

    /// <summary>Shows it by these rows and clear of other tooltips. If nothing has moved, nothing is computed.</summary>
    public void Present(IReadOnlyList<Rect> rows, IReadOnlyList<Control> others)
    {
        if (TopLevel.GetTopLevel(_session.View.Control) is not { } window)
            return;

        // An Escape that was meant for whatever else has the focus must still reach it.
        _dismiss.EscapeBubbles = !_session.HasFocus;

        // Not before it is shown: a control that is measured outside the tree misses the styles of its place.
        if (IsShown)
            Element.Measure(Size.Infinity);
        bool moved = !_isHeld && !(rows.SequenceEqual(_rows) && Surroundings(window, others).SequenceEqual(_surroundings));
        if (IsShown && !moved && Element.DesiredSize == _size)
            return;

        if (!_isHeld)
            _rows = rows;
        _stacking.Others = [.. others];
        bool appears = !IsShown;
        IsShown = true;
        if (appears)
            Handle.Open();
        else
            Handle.Update();

        // With no surroundings on record, it is placed afresh when the pointer lets go.
        _size = Element.DesiredSize;
        _surroundings = _isHeld ? [] : Surroundings(window, others);
        if (appears && IsShown)
            Announce(null);
    }

    /// <summary>Gives the editor the focus that a control of the tooltip dropped by being hidden, disabled or removed.</summary>
    public void RescueFocus()
    {
        if (_focus.TakeDropped() && Focused is null)
            _session.View.Focus();
    }

    public void Conceal(TooltipHideReason reason)
    {
        if (!IsShown)
            return;

        (IsShown, _isHeld) = (false, false);
        Handle.Close();
        Announce(reason);
    }

    public void Dispose()
    {
        _handlers.Dispose();
        Handle.Dispose();
        Handle.Interactions.Clear();
        Handle.Content = null;
    }

    private static Rect InWindow(Visual visual, TopLevel window) => new Rect(visual.Bounds.Size).TransformToAABB(visual.TransformToVisual(window) ?? default);

    /// <summary>The root counts too: an overlay gets its size, and with it its mirroring, only after its first child.</summary>
    private Rect[] Surroundings(TopLevel window, IReadOnlyList<Control> others) =>
        Array.ConvertAll<Visual, Rect>([window, Element.GetVisualParent()?.GetVisualParent() ?? window, _session.View.Control, .. others], visual => InWindow(visual, window));

    private void Announce(TooltipHideReason? hiddenBy)
    {
        if (_isAnnounced == (hiddenBy is null))
            return;

        _isAnnounced = hiddenBy is null;
        _shownChanged(hiddenBy);
    }

    /// <summary>A tooltip that happens to be under the pointer must not stop the page, unless it scrolls something of its own there.</summary>
    private void PassWheelOn(PointerWheelEventArgs e)
    {
        IEnumerable<Visual> within = (e.Source as Visual)?.GetSelfAndVisualAncestors().TakeWhile(visual => visual != Element.GetVisualParent()) ?? [];
        if (e.Handled || within.Any(visual => visual is ScrollViewer { ScrollBarMaximum.Y: > 0 }))
            return;

        // An editor as tall as its text has no scroll viewer of its own.
        Control editor = _session.View.Control;
        Control page = editor.FindDescendantOfType<ScrollViewer>()?.Content as Control ?? editor;
        _isHeld = false;
        e.Source = page;
        page.RaiseEvent(e);
        e.Handled = true;
    }

    private bool CanDismiss(OpenChangeReason reason) =>
        reason != OpenChangeReason.EscapeKey || !(_session.View.IsComposing || TooltipStage.IsAnotherEditor(_session.View, Focused));

    private void OnOpenChanged(object? sender, OpenChangedEventArgs e)
    {
        if (e.IsOpen || !IsShown)
            return;

        _session.Dismiss(e.Reason switch
        {
            OpenChangeReason.EscapeKey => TooltipHideReason.EscapeKey,
            OpenChangeReason.OutsidePress => TooltipHideReason.OutsidePress,
            OpenChangeReason.FocusOut or OpenChangeReason.ReferenceRemoved or OpenChangeReason.ParentClosed => TooltipHideReason.Blur,
            _ => TooltipHideReason.Programmatic,
        });
    }
}
