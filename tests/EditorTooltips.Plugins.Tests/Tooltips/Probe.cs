using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Tooltips;

/// <summary>A tooltip of 120 by 30 with a button in it, no debounce and no fade, that records its events.</summary>
internal sealed class Probe(Func<TooltipProviderOptions, TooltipProviderOptions> change = null)
{
    /// <summary>Enough lines to leave room for two tooltips above what follows.</summary>
    public const string Above = "one\n\ntwo\n\nthree\n\n";

    public static readonly string Below = string.Concat(Enumerable.Repeat("\n\nmore", 100));

    public Button Button { get; } = new() { Content = "B", Width = 40 };

    public StackPanel Panel { get; } = new() { Width = 120, Height = 30, Background = Brushes.Gray, Orientation = Avalonia.Layout.Orientation.Horizontal };

    public TooltipProvider Provider { get; private set; }

    public List<string> Events { get; } = [];

    public bool IsShown
    {
        get
        {
            Assert.Equal(Provider.IsShown, Panel.IsDrawn());
            return Provider.IsShown;
        }
    }

    public Rect Bounds => TopLevel.GetTopLevel(Panel).BoundsOf(Panel);

    public static TooltipProviderOptions Debounced(TooltipProviderOptions options) => options with { Debounce = TimeSpan.FromMilliseconds(200) };

    public void AddTo(Editor editor)
    {
        TooltipPlugin plugin = TooltipFactory.Create(Guid.NewGuid().ToString());
        Panel.Children.Add(Button);
        var options = new TooltipProviderOptions { Content = Panel, Debounce = TimeSpan.Zero, Transition = null };
        Provider = new TooltipProvider(change?.Invoke(options) ?? options);
        Provider.Shown += (_, _) => Events.Add("Shown");
        Provider.Hidden += (_, e) => Events.Add(e.Reason.ToString());
        editor.Use(plugin).Configure(ctx => ctx.Set(plugin.Key, new PluginSpec { View = _ => Provider }));
    }
}
