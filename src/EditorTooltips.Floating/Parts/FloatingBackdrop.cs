using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Media;

namespace EditorTooltips.Floating;

/// <summary>Covers the window, or the box's root, beneath the box. It takes presses, which count as outside.</summary>
public sealed class FloatingBackdrop : Interaction
{
    /// <summary>Defines <see cref="Background"/>.</summary>
    public static readonly StyledProperty<IBrush?> BackgroundProperty = AvaloniaProperty.Register<FloatingBackdrop, IBrush?>(nameof(Background));

    /// <summary>Defines <see cref="LocksScroll"/>.</summary>
    public static readonly StyledProperty<bool> LocksScrollProperty = AvaloniaProperty.Register<FloatingBackdrop, bool>(nameof(LocksScroll), true);

    /// <summary>Read when the box opens. By default the theme's <see cref="FloatingTheme.Backdrop"/>.</summary>
    public IBrush? Background { get => GetValue(BackgroundProperty); set => SetValue(BackgroundProperty, value); }

    /// <summary>On by default. Off, the wheel still scrolls what lies beneath.</summary>
    public bool LocksScroll { get => GetValue(LocksScrollProperty); set => SetValue(LocksScrollProperty, value); }

    /// <inheritdoc/>
    protected override void OnShown(TopLevel window, Control content, HandlerScope scope)
    {
        var cover = new Border();
        FloatingTheme.Backdrop.Bind(cover, Border.BackgroundProperty);
        if (Background is not null)
            cover.Background = Background;

        var host = new PortalHost(Handle.Owner ?? window, Handle.Root, cover, fillsRoot: true);
        host.BringToFront();
        Handle.Presenter.Host?.BringToFront();
        scope.Defer(host.Remove);

        scope.On(cover, InputElement.PointerWheelChangedEvent, e =>
        {
            e.Handled = true;
            if (!LocksScroll && window.InputHitTest(e.GetPosition(window), visual => visual != host) is Interactive beneath)
                beneath.RaiseEvent(new PointerWheelEventArgs(beneath, e.Pointer, window, e.GetPosition(window), e.Timestamp, e.Properties, e.KeyModifiers, e.Delta));
        });
        scope.Before(window, InputElement.KeyDownEvent, e =>
            e.Handled |= LocksScroll && e.Key is Key.PageUp or Key.PageDown && FloatingTree.HandleOf(e.Source as Control) is null);
    }
}
