using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Presenters;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Media;
using EditorTooltips.Positioning;

namespace EditorTooltips.Floating;

/// <summary>One tooltip that serves any number of triggers, with text or any content. <see cref="Tip"/> attaches it from XAML.</summary>
public sealed class FloatingSingleton : AvaloniaObject, IDisposable
{
    /// <summary>Defines <see cref="IsVisible"/>.</summary>
    public static readonly DirectProperty<FloatingSingleton, bool> IsVisibleProperty =
        AvaloniaProperty.RegisterDirect<FloatingSingleton, bool>(nameof(IsVisible), singleton => singleton.IsVisible);

    /// <summary>Defines <see cref="Content"/>.</summary>
    public static readonly DirectProperty<FloatingSingleton, object?> ContentProperty =
        AvaloniaProperty.RegisterDirect<FloatingSingleton, object?>(nameof(Content), singleton => singleton.Content);

    /// <summary>Defines <see cref="Anchor"/>.</summary>
    public static readonly DirectProperty<FloatingSingleton, Control?> AnchorProperty =
        AvaloniaProperty.RegisterDirect<FloatingSingleton, Control?>(nameof(Anchor), singleton => singleton.Anchor);

    /// <summary>Defines <see cref="Placement"/>.</summary>
    public static readonly DirectProperty<FloatingSingleton, Placement> PlacementProperty =
        AvaloniaProperty.RegisterDirect<FloatingSingleton, Placement>(nameof(Placement), singleton => singleton.Placement);

    private const double Gap = 8;

    private readonly ContentPresenter _presenter = new() { TextWrapping = TextWrapping.Wrap };
    private readonly DelayedAction _showing = new();
    private readonly DelayedAction _hiding = new();
    private Control? _awaited;

    /// <summary>A tooltip below its trigger, with an offset of 8, flip, shift and an arrow.</summary>
    public FloatingSingleton()
    {
        var surface = new FloatingSurface { Classes = { "tip" }, Child = _presenter };
        FloatingTheme.TipPadding.Bind(surface, Decorator.PaddingProperty);
        FloatingTheme.TipMaxWidth.Bind(surface, Avalonia.Layout.Layoutable.MaxWidthProperty);
        surface.PointerEntered += (_, _) => _hiding.Cancel();
        surface.PointerExited += (_, _) => HideAfter(HideDelay);

        Handle = new FloatingHandle
        {
            Content = surface,
            Offset = Gap,
            Flip = true,
            Shift = true,
            EdgePadding = Gap / 2,
            Arrow = new FloatingArrow(),
            Interactions = { new DismissInteraction { EscapeBubbles = true, OutsidePress = false }, new RoleInteraction { Role = FloatingRole.Tooltip } },
        };
        Handle.Positioned += (_, _) => Placement = Handle.ActualPlacement;
        Handle.OpenChanged += (_, e) =>
        {
            IsVisible = e.IsOpen;
            if (!e.IsOpen)
                Forget();
        };
    }

    /// <summary>The box, on which to change the placement, the middleware or the arrow.</summary>
    public FloatingHandle Handle { get; }

    /// <summary>None by default. While the tooltip is visible it moves to the next trigger at once.</summary>
    public TimeSpan ShowDelay { get; set; }

    /// <summary>None by default. With one, the pointer can reach the tooltip and keep it open.</summary>
    public TimeSpan HideDelay { get; set; }

    /// <summary>A trigger's events that show it, read when the trigger is attached; by default pointer enter and focus.</summary>
    public IReadOnlyList<RoutedEvent> ShowOn { get; set; } = [InputElement.PointerEnteredEvent, InputElement.GotFocusEvent];

    /// <summary>A trigger's events that hide it; by default pointer leave and blur.</summary>
    public IReadOnlyList<RoutedEvent> HideOn { get; set; } = [InputElement.PointerExitedEvent, InputElement.LostFocusEvent];

    /// <summary>Whether the tooltip shows.</summary>
    public bool IsVisible { get; private set => SetAndRaise(IsVisibleProperty, ref field, value); }

    /// <summary>What it shows; null while hidden.</summary>
    public object? Content { get; private set => SetAndRaise(ContentProperty, ref field, value); }

    /// <summary>The trigger, or the context of the point, that it shows at; null while hidden.</summary>
    public Control? Anchor { get; private set => SetAndRaise(AnchorProperty, ref field, value); }

    /// <summary>The placement that it last ended in.</summary>
    public Placement Placement { get; private set => SetAndRaise(PlacementProperty, ref field, value); } = Placement.Bottom;

    /// <summary>Makes a control a trigger until the result is disposed. Its own delays, if given, replace the singleton's.</summary>
    public IDisposable Attach(Control trigger, object content, TimeSpan? showDelay = null, TimeSpan? hideDelay = null)
    {
        ArgumentNullException.ThrowIfNull(trigger);
        ArgumentNullException.ThrowIfNull(content);
        return Attach(trigger, () => content, showDelay, hideDelay);
    }

    /// <summary>Shows text or any content by a control, at once.</summary>
    public void Show(object content, Control anchor) => Show(content, anchor, null);

    /// <summary>Shows text or any content at a point in a control's coordinates, at once.</summary>
    public void Show(object content, Control context, Point point) => Show(content, context, VirtualElement.FromPoint(context, point));

    /// <summary>Hides the tooltip at once, and drops a showing that is waiting for its delay.</summary>
    public void Hide()
    {
        CancelShowing();
        Handle.Close();
    }

    /// <summary>Hides the tooltip and removes it from its window.</summary>
    public void Dispose()
    {
        Hide();
        Handle.Dispose();
    }

    internal IDisposable Attach(Control trigger, Func<object> content, TimeSpan? showDelay, TimeSpan? hideDelay)
    {
        return trigger.WhileAttached(stay =>
        {
            stay.Defer(() => Leave(trigger, TimeSpan.Zero));
            foreach (RoutedEvent routedEvent in ShowOn)
                stay.OnAny(trigger, routedEvent, () => Arrive(trigger, content, showDelay ?? ShowDelay));
            foreach (RoutedEvent routedEvent in HideOn)
                stay.OnAny(trigger, routedEvent, () => Leave(trigger, hideDelay ?? HideDelay));
        });
    }

    /// <summary>Changes what shows, if it shows for this trigger.</summary>
    internal void Replace(Control trigger, object content)
    {
        if (Anchor == trigger)
            _presenter.Content = Content = content;
    }

    private void Show(object content, Control anchor, IVirtualElement? point)
    {
        ArgumentNullException.ThrowIfNull(content);
        ArgumentNullException.ThrowIfNull(anchor);
        CancelShowing();
        _hiding.Cancel();
        _presenter.Content = Content = content;
        Anchor = anchor;
        Handle.VirtualReference = null;
        Handle.Reference = anchor;
        Handle.VirtualReference = point;
        Handle.Open();
    }

    private void Arrive(Control trigger, Func<object> content, TimeSpan delay)
    {
        _awaited = trigger;
        _showing.Start(FloatingClock.GetTimeProvider(trigger), IsVisible ? TimeSpan.Zero : delay, () => Show(content(), trigger));
    }

    private void Leave(Control trigger, TimeSpan delay)
    {
        if (_awaited == trigger)
            CancelShowing();
        if (Anchor == trigger)
            HideAfter(delay);
    }

    private void HideAfter(TimeSpan delay) => _hiding.Start(Handle.TimeProvider, delay, () => Handle.Close());

    private void CancelShowing()
    {
        _awaited = null;
        _showing.Cancel();
    }

    private void Forget()
    {
        _hiding.Cancel();
        Handle.Dispose();
        _presenter.Content = Content = null;
        Anchor = null;
    }
}
