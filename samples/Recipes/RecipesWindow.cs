using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using EditorTooltips;
using EditorTooltips.Floating;

namespace Recipes;

/// <summary>A list of the recipes, and the page of the one that is chosen.</summary>
internal sealed class RecipesWindow : Window
{
    private static readonly OrderedDictionary<string, Func<Control>> Pages = new()
    {
        ["Mentions"] = () => new MentionsPage(),
        ["Comments"] = () => new CommentsPage(),
        ["Rewrite"] = () => new RewritePage(ScriptedWriter.RewriteAsync),
        ["Wiki links"] = () => new WikiPage(),
        ["Chat"] = () => new ChatPage(ScriptedWriter.ReplyAsync),
        ["Fixed toolbar"] = () => new FixedToolbarPage(),
        ["Restyled toolbar"] = () => new RestyledToolbarPage(),
    };

    public RecipesWindow()
    {
        (Title, Width, Height) = ("Recipes", 960, 560);
        EditorTheme.Background.Bind(this, BackgroundProperty);
        TextOptions.SetTextRenderingMode(this, TextRenderingMode.Antialias);

        var tabs = new TabControl { TabStripPlacement = Dock.Left, Padding = default };
        foreach ((string name, Func<Control> make) in Pages)
        {
            var frame = new Border { Child = make(), BorderThickness = new Thickness(1, 0, 0, 0) };
            FloatingTheme.Border.Bind(frame, Border.BorderBrushProperty);
            var header = new TextBlock { Text = name, FontSize = 14, FontWeight = FontWeight.Normal };
            EditorTheme.Foreground.Bind(header, TextBlock.ForegroundProperty);
            tabs.Items.Add(new TabItem
            {
                Header = header,
                Content = frame,
                MinHeight = 38,
                Width = 160,
                Margin = new Thickness(6, 0),
            });
        }

        Content = tabs;
    }
}
