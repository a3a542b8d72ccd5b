using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Presenters;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.VisualTree;

namespace EditorTooltips.Floating;

/// <summary>Closes the box when the user turns away from it.</summary>
public sealed class DismissInteraction : Interaction
{
    /// <summary>Defines <see cref="EscapeKey"/>.</summary>
    public static readonly StyledProperty<bool> EscapeKeyProperty = AvaloniaProperty.Register<DismissInteraction, bool>(nameof(EscapeKey), true);

    /// <summary>Defines <see cref="OutsidePress"/>.</summary>
    public static readonly StyledProperty<bool> OutsidePressProperty = AvaloniaProperty.Register<DismissInteraction, bool>(nameof(OutsidePress), true);

    /// <summary>Defines <see cref="ReferencePress"/>.</summary>
    public static readonly StyledProperty<bool> ReferencePressProperty = AvaloniaProperty.Register<DismissInteraction, bool>(nameof(ReferencePress));

    /// <summary>Defines <see cref="AncestorScroll"/>.</summary>
    public static readonly StyledProperty<bool> AncestorScrollProperty = AvaloniaProperty.Register<DismissInteraction, bool>(nameof(AncestorScroll));

    /// <summary>At Escape, if no box that opened later wants it. On by default.</summary>
    public bool EscapeKey { get => GetValue(EscapeKeyProperty); set => SetValue(EscapeKeyProperty, value); }

    /// <summary>Lets the same Escape go on to the next box or the focused control, as suits a hint. Off by default.</summary>
    public bool EscapeBubbles { get; set; }

    /// <summary>At a press outside the box, its children and its reference; the press still reaches its target. On by default.</summary>
    public bool OutsidePress { get => GetValue(OutsidePressProperty); set => SetValue(OutsidePressProperty, value); }

    /// <summary>At a press on the reference. Off by default.</summary>
    public bool ReferencePress { get => GetValue(ReferencePressProperty); set => SetValue(ReferencePressProperty, value); }

    /// <summary>When something around the reference scrolls. Off by default.</summary>
    public bool AncestorScroll { get => GetValue(AncestorScrollProperty); set => SetValue(AncestorScrollProperty, value); }

    /// <summary>Asked before each dismissal; false leaves the box open and the event alone. By default all are allowed.</summary>
    public Func<OpenChangeReason, bool>? CanDismiss { get; set; }

    /// <inheritdoc/>
    protected override void OnShown(TopLevel window, Control content, HandlerScope scope)
    {
        scope.Before(window, InputElement.KeyDownEvent, OnKey);
        scope.Before(window, InputElement.PointerPressedEvent, OnPress);
        scope.On(window, ScrollViewer.ScrollChangedEvent, e =>
        {
            if (AncestorScroll && e.OffsetDelta != default && (e.Source as Visual).Holds(Handle.Owner))
                Dismiss(OpenChangeReason.AncestorScroll);
        });
    }

    /// <summary>An open drop-down, or an input method that is composing, has the first claim on Escape.</summary>
    private static bool NeedsEscape(object? focused) => focused switch
    {
        ComboBox { IsDropDownOpen: true } => true,
        TextBox text when text.FindDescendantOfType<TextPresenter>() is { PreeditText.Length: > 0 } => true,
        _ => false,
    };

    private bool IsInLaterPopup(object? focused) =>
        (focused as Visual)?.GetVisualAncestors().FirstOrDefault(around => around is PopupRoot or OverlayPopupHost) is { } popup && !popup.Holds(Handle.Owner);

    private void OnKey(KeyEventArgs e)
    {
        if (e.Key != Key.Escape || !EscapeKey || NeedsEscape(e.Source) || IsInLaterPopup(e.Source))
            return;

        if (EscapeBubbles)
            Dismiss(OpenChangeReason.EscapeKey);
        else if (!e.Handled && !FloatingTree.IsBelow<DismissInteraction>(Handle, later => later.TakesEscape()))
            e.Handled = Dismiss(OpenChangeReason.EscapeKey);
    }

    private bool TakesEscape() => EscapeKey && !EscapeBubbles && CanDismiss?.Invoke(OpenChangeReason.EscapeKey) != false;

    private void OnPress(PointerPressedEventArgs e)
    {
        // Avalonia covers the window with this layer while a popup is open, so the press is meant to close only that.
        if (Handle.Contains(e.Source) || e.Source?.GetType().Name == "LightDismissOverlayLayer")
            return;

        // Where the box sits at a point, as a context menu does, the rest of the reference is outside.
        bool onReference = Handle.Reference.Holds(e.Source);
        if (onReference && ReferencePress)
            Dismiss(OpenChangeReason.ReferencePress);
        else if (OutsidePress && (!onReference || Handle.VirtualReference is not null))
            Dismiss(OpenChangeReason.OutsidePress);
    }

    private bool Dismiss(OpenChangeReason reason)
    {
        if (CanDismiss?.Invoke(reason) == false)
            return false;

        Handle.Close(reason);
        return true;
    }
}
