using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;

namespace EditorTooltips.Floating;

/// <summary>Opens the box while a mouse or pen is over the reference or the box. It closes only what it opened.</summary>
public sealed class HoverInteraction : Interaction
{
    /// <summary>Defines <see cref="OpenDelay"/>.</summary>
    public static readonly StyledProperty<TimeSpan?> OpenDelayProperty = AvaloniaProperty.Register<HoverInteraction, TimeSpan?>(nameof(OpenDelay));

    /// <summary>Defines <see cref="CloseDelay"/>.</summary>
    public static readonly StyledProperty<TimeSpan?> CloseDelayProperty = AvaloniaProperty.Register<HoverInteraction, TimeSpan?>(nameof(CloseDelay));

    /// <summary>Defines <see cref="RestTime"/>.</summary>
    public static readonly StyledProperty<TimeSpan> RestTimeProperty = AvaloniaProperty.Register<HoverInteraction, TimeSpan>(nameof(RestTime));

    /// <summary>Defines <see cref="HasSafeCorridor"/>.</summary>
    public static readonly StyledProperty<bool> HasSafeCorridorProperty = AvaloniaProperty.Register<HoverInteraction, bool>(nameof(HasSafeCorridor), true);

    private readonly DelayedAction _opening = new();
    private readonly DelayedAction _closing = new();
    private readonly DelayedAction _stalled = new();
    private Point? _lastOnReference;
    private bool _isArmed;

    /// <summary>From the pointer's arrival to opening; by default the group's, or none.</summary>
    public TimeSpan? OpenDelay { get => GetValue(OpenDelayProperty); set => SetValue(OpenDelayProperty, value); }

    /// <summary>From the pointer's leaving to closing; by default the group's, or none.</summary>
    public TimeSpan? CloseDelay { get => GetValue(CloseDelayProperty); set => SetValue(CloseDelayProperty, value); }

    /// <summary>If set, the box opens only once the pointer has been still for this long, in place of the open delay.</summary>
    public TimeSpan RestTime { get => GetValue(RestTimeProperty); set => SetValue(RestTimeProperty, value); }

    /// <summary>Keeps the box open while the pointer heads from the reference to it. On by default.</summary>
    public bool HasSafeCorridor { get => GetValue(HasSafeCorridorProperty); set => SetValue(HasSafeCorridorProperty, value); }

    /// <summary>Boxes that share delays, and of which the next opens at once. None by default.</summary>
    public HoverGroup? Group { get; set; }

    /// <summary>Whether the pointer is in the corridor, where a parent menu should not react to the items it crosses.</summary>
    internal bool IsTravelling => _stalled.IsPending;

    /// <inheritdoc/>
    protected override void OnReference(Control reference, HandlerScope scope)
    {
        scope.Defer(Disarm);
        scope.On(reference, InputElement.PointerExitedEvent, _ => Disarm());
        scope.On(reference, InputElement.PointerPressedEvent, _ => Disarm());
        scope.On(reference, InputElement.PointerEnteredEvent, e =>
        {
            _isArmed = e.Pointer.Type != PointerType.Touch && !Handle.IsOpen;
            ScheduleOpen();
        });
        scope.On(reference, InputElement.PointerMovedEvent, e =>
        {
            _lastOnReference = e.GetPosition(TopLevel.GetTopLevel(reference));
            if (RestTime > TimeSpan.Zero)
                ScheduleOpen();
        });
    }

    /// <inheritdoc/>
    protected override void OnShown(TopLevel window, Control content, HandlerScope scope)
    {
        // A box that is dismissed stays closed until the pointer has left and come back.
        Disarm();
        scope.Add(Group?.Enter(Handle));
        scope.Defer(_closing.Cancel);
        scope.Defer(_stalled.Cancel);
        scope.On(window, InputElement.PointerExitedEvent, _ => ScheduleClose());
        scope.Before(window, InputElement.PointerMovedEvent, e =>
        {
            if (Handle.Reference.Holds(e.Source) || Handle.Contains(e.Source))
            {
                _lastOnReference = null;
                _closing.Cancel();
                _stalled.Cancel();
            }
            else if (HasSafeCorridor && _lastOnReference is { } from && SafeCorridor.Leads(from, e.GetPosition(window), content))
            {
                _stalled.Start(Handle.TimeProvider, SafeCorridor.Patience, ScheduleClose);
            }
            else
            {
                ScheduleClose();
            }
        });
    }

    private void Disarm()
    {
        _isArmed = false;
        _opening.Cancel();
    }

    private void ScheduleOpen()
    {
        if (!_isArmed)
            return;

        TimeSpan delay = RestTime > TimeSpan.Zero ? RestTime : OpenDelay ?? Group?.OpenDelay ?? default;
        _opening.Start(Handle.TimeProvider, Group?.IsWarm == true ? default : delay, () => Handle.Open(OpenChangeReason.Hover));
    }

    private void ScheduleClose()
    {
        _lastOnReference = null;
        _stalled.Cancel();
        if (_closing.IsPending)
            return;

        _closing.Start(Handle.TimeProvider, CloseDelay ?? Group?.CloseDelay ?? default, () =>
        {
            if (Handle.Reason == OpenChangeReason.Hover)
                Handle.Close(OpenChangeReason.Hover);
        });
    }
}
