using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Presenters;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.VisualTree;

namespace EditorTooltips.Floating;

/// <summary>The application's text box, with the hairline, corners and type of a floating surface.</summary>
public class FloatingTextBox : TextBox
{
    /// <summary>An empty one.</summary>
    public FloatingTextBox()
    {
        Classes.Add("floating-field");
        VerticalContentAlignment = VerticalAlignment.Center;
        FloatingTheme.ButtonCornerRadius.Bind(this, CornerRadiusProperty);
        FloatingTheme.FontSize.Bind(this, FontSizeProperty);
        FloatingTheme.Border.Bind(this, BorderBrushProperty);
        FloatingTheme.Muted.Bind(this, PlaceholderForegroundProperty);
        FloatingTheme.AccentBackground.Bind(this, SelectionBrushProperty);
        FloatingTheme.Foreground.Bind(this, SelectionForegroundBrushProperty);
    }

    /// <summary>
    /// Raised for Enter, but not for Shift+Enter, nor for an Enter that confirms an input method's candidate.
    /// </summary>
    public event EventHandler? Submitted;

    /// <inheritdoc/>
    protected override Type StyleKeyOverride => typeof(TextBox);

    /// <inheritdoc/>
    protected override void OnKeyDown(KeyEventArgs e)
    {
        ArgumentNullException.ThrowIfNull(e);
        bool isComposing = !string.IsNullOrEmpty(this.FindDescendantOfType<TextPresenter>()?.PreeditText);
        if (e.Key != Key.Enter || e.KeyModifiers.HasFlag(KeyModifiers.Shift) || isComposing)
        {
            base.OnKeyDown(e);
            return;
        }

        e.Handled = true;
        Submitted?.Invoke(this, EventArgs.Empty);
    }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);

        // A form often opens under the pointer, where Fluent would draw a heavy border.
        if (change.Property == BorderBrushProperty)
            Resources["TextControlBorderBrushPointerOver"] = BorderBrush;
    }
}
