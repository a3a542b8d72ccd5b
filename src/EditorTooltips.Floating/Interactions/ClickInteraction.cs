using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;

namespace EditorTooltips.Floating;

/// <summary>Opens the box at a click on the reference, or at Enter or Space unless the reference is a text box.</summary>
public sealed class ClickInteraction : Interaction
{
    /// <summary>Defines <see cref="Toggle"/>.</summary>
    public static readonly StyledProperty<bool> ToggleProperty = AvaloniaProperty.Register<ClickInteraction, bool>(nameof(Toggle), true);

    /// <summary>A second click closes the box. On by default. A box that hover or focus opened is kept open by the first.</summary>
    public bool Toggle { get => GetValue(ToggleProperty); set => SetValue(ToggleProperty, value); }

    /// <inheritdoc/>
    protected override void OnReference(Control reference, HandlerScope scope)
    {
        if (reference is Button)
        {
            scope.On(reference, Button.ClickEvent, e =>
            {
                if (e.Source == reference)
                    Activate();
            });
            return;
        }

        scope.On(reference, InputElement.PointerReleasedEvent, e =>
        {
            if (e.InitialPressMouseButton == MouseButton.Left && new Rect(reference.Bounds.Size).Contains(e.GetPosition(reference)))
                Activate();
        });
        scope.On(reference, InputElement.KeyDownEvent, e =>
        {
            if (e is { Handled: false, Key: Key.Enter or Key.Space, KeyModifiers: KeyModifiers.None, Source: not TextBox })
            {
                e.Handled = true;
                Activate();
            }
        });
    }

    private void Activate()
    {
        if (Toggle && Handle is { IsOpen: true, Reason: not (OpenChangeReason.Hover or OpenChangeReason.Focus) })
            Handle.Close(OpenChangeReason.Click);
        else
            Handle.Open(OpenChangeReason.Click);
    }
}
