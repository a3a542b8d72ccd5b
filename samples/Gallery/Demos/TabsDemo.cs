using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace Gallery;

internal static class TabsDemo
{
    public static Control Create()
    {
        FloatingButton[] tabs = [new() { Content = "Notes" }, new() { Content = "Bookmarks" }, new() { Content = "Tags" }];
        var area = new Panel { Children = { Props.Row(tabs) } };
        var mark = new Border { Height = 3, CornerRadius = new CornerRadius(2) };
        FloatingTheme.Accent.Bind(mark, Border.BackgroundProperty);

        IMiddleware sameWidth = Middleware.Size(new() { Apply = (state, _) => mark.Width = state.Reference.Width });
        var highlight = new FloatingHandle { Reference = tabs[0], Root = area, Content = mark, Offset = 3, Middleware = [sameWidth], IsOpen = true };
        foreach (FloatingButton tab in tabs)
        {
            highlight.ReferenceOn(tab, Button.ClickEvent);
            highlight.TetherOn(tab, InputElement.PointerEnteredEvent, InputElement.PointerExitedEvent);
        }

        return area;
    }
}
