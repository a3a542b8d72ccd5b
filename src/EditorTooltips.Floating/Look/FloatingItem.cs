using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Controls.Presenters;
using Avalonia.Layout;

namespace EditorTooltips.Floating;

/// <summary>A row of a menu or a list: an icon, the content and a hint. It is no tab stop, and is lit while <see cref="ListNavigation"/> is at it.</summary>
public class FloatingItem : FloatingButton
{
    /// <summary>Defines <see cref="Icon"/>.</summary>
    public static readonly StyledProperty<object?> IconProperty = AvaloniaProperty.Register<FloatingItem, object?>(nameof(Icon));

    /// <summary>Defines <see cref="Hint"/>.</summary>
    public static readonly StyledProperty<object?> HintProperty = AvaloniaProperty.Register<FloatingItem, object?>(nameof(Hint));

    /// <summary>An empty row.</summary>
    public FloatingItem()
        : base(LayOut) => IsTabStop = false;

    /// <summary>Before the content; none by default.</summary>
    public object? Icon { get => GetValue(IconProperty); set => SetValue(IconProperty, value); }

    /// <summary>At the far end, in a quieter colour: a shortcut, a tick or a submenu's chevron. None by default.</summary>
    public object? Hint { get => GetValue(HintProperty); set => SetValue(HintProperty, value); }

    private static DockPanel LayOut(FloatingButton item, ContentPresenter content)
    {
        ContentPresenter hint = Part(item, HintProperty, Dock.Right);
        FloatingTheme.CaptionFontSize.Bind(hint, TextElement.FontSizeProperty);
        var row = new DockPanel { Margin = new Thickness(2, 0), Children = { Part(item, IconProperty, Dock.Left), hint, content } };
        FloatingTheme.Spacing.Bind(row, DockPanel.HorizontalSpacingProperty);
        return row;
    }

    private static ContentPresenter Part(FloatingButton item, StyledProperty<object?> property, Dock dock)
    {
        var part = new ContentPresenter { VerticalAlignment = VerticalAlignment.Center, [DockPanel.DockProperty] = dock };
        part.Bind(ContentPresenter.ContentProperty, item.GetObservable(property));
        part.Bind(IsVisibleProperty, item.GetObservable(property, value => value is not null));
        FloatingTheme.Muted.Bind(part, TextElement.ForegroundProperty);
        return part;
    }
}
