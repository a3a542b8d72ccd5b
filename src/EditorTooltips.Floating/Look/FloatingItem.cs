using Avalonia;
using Avalonia.Controls.Metadata;

namespace EditorTooltips.Floating;

/// <summary>A row of a menu or a list: an icon, the content and a hint. It is no tab stop, and is lit while <see cref="ListNavigation"/> is at it.</summary>
[PseudoClasses(":active")]
public class FloatingItem : FloatingButton
{
    /// <summary>Defines <see cref="Icon"/>.</summary>
    public static readonly StyledProperty<object?> IconProperty = AvaloniaProperty.Register<FloatingItem, object?>(nameof(Icon));

    /// <summary>Defines <see cref="Hint"/>.</summary>
    public static readonly StyledProperty<object?> HintProperty = AvaloniaProperty.Register<FloatingItem, object?>(nameof(Hint));

    /// <summary>An empty row.</summary>
    public FloatingItem()
    {
        IsTabStop = false;
        DefaultThemes.Use(this, () => FloatingControlThemes.Item);
    }

    /// <summary>Before the content; none by default.</summary>
    public object? Icon { get => GetValue(IconProperty); set => SetValue(IconProperty, value); }

    /// <summary>At the far end, in a quieter colour: a shortcut, a tick or a submenu's chevron. None by default.</summary>
    public object? Hint { get => GetValue(HintProperty); set => SetValue(HintProperty, value); }
}
