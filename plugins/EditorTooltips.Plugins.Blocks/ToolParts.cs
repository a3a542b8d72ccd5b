using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Layout;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>The pieces that the tools have in common.</summary>
internal static class ToolParts
{
    /// <summary>Above the slash menu, and below the link form.</summary>
    private const int PopupPriority = 180;

    public static FloatingButton Button(object content, Action click)
    {
        var button = new FloatingButton { Content = content, IsTabStop = false };
        button.Click += (_, _) => click();
        return button;
    }

    public static FloatingButton Compact(this FloatingButton button)
    {
        BlockToolTheme.ButtonSize.Bind(button, Layoutable.MinWidthProperty);
        BlockToolTheme.ButtonSize.Bind(button, Layoutable.MinHeightProperty);
        return button;
    }

    /// <summary>Names a button that has only an icon, for screen readers and in a hint.</summary>
    public static void Name(Control button, string name)
    {
        AutomationProperties.SetName(button, name);
        Tip.SetContent(button, name);
    }

    /// <summary>A row of buttons, from which Tab leads back to the text.</summary>
    public static FloatingSurface Bar(EditorView view, string className, params Control[] buttons)
    {
        var row = new StackPanel { Orientation = Orientation.Horizontal };
        row.Children.AddRange(buttons);
        var surface = new FloatingSurface { Classes = { className }, Child = row };
        surface.KeyDown += (_, e) => e.Handled |= e.Key == Key.Tab && view.Focus();
        return surface;
    }

    public static ListNavigation BarArrows() =>
        new() { Orientation = Orientation.Horizontal, Loop = true, ActivatesOnHover = false };

    /// <summary>For a menu or a form: code opens it, and a press elsewhere closes it.</summary>
    public static TooltipProviderOptions Popup(EditorView view, Control content, Placement placement, Func<bool> isOpen)
    {
        double gap = BlockToolTheme.Spacing.Resolve(view.Control);
        return new TooltipProviderOptions
        {
            Content = content,
            ShouldShow = (_, _) => isOpen() && view.IsEditable,
            Group = TooltipGroups.Selection,
            Priority = PopupPriority,
            ClosesOnOutsidePress = true,
            Position = new TooltipPosition
            {
                Placement = placement,
                Middleware =
                [
                    Middleware.Offset(gap),
                    Middleware.Flip(),
                    Middleware.Shift(new() { CrossAxis = true, Padding = gap }),
                    Middleware.Size(new() { Padding = gap, Apply = (_, room) => Fit(content, room) }),
                ],
            },
        };
    }

    /// <summary>Where a control is now, in the editor's coordinates.</summary>
    public static Rect BoundsOf(EditorView view, Control control) =>
        new Rect(control.Bounds.Size).TransformToAABB(control.TransformToVisual(view.Control) ?? default);

    /// <summary>The place of a tool, which still counts after the tool has gone.</summary>
    public static IVirtualElement PlaceOf(EditorView view, Control tool) =>
        VirtualElement.FromRect(view.Control, BoundsOf(view, tool));

    /// <summary>The left and right edges of the text's column, in the editor's coordinates.</summary>
    public static (double Left, double Right) Column(EditorView view)
    {
        Thickness padding = view.Resolve(EditorTheme.PagePadding);
        double room = view.Control.Bounds.Width - padding.Left - padding.Right;
        double width = Math.Clamp(view.Resolve(EditorTheme.ColumnWidth), 0, Math.Max(0, room));
        double left = padding.Left + ((room - width) / 2);
        return (left, left + width);
    }

    private static void Fit(Control content, SizeData room) =>
        (content.MaxWidth, content.MaxHeight) = (Math.Max(0, room.AvailableWidth), Math.Max(0, room.AvailableHeight));
}
