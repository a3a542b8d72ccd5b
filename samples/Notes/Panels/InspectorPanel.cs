using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Markup.Xaml.MarkupExtensions;
using Avalonia.Media;
using EditorTooltips.Hosting;

namespace Notes;

/// <summary>What the inspector knows: a timeline of the timers, and each plugin with its slices.</summary>
internal sealed class InspectorPanel : ScrollViewer
{
    private const double TimelineWidth = 256;

    protected override Type StyleKeyOverride => typeof(ScrollViewer);

    public void Show(IReadOnlyList<PluginReport> plugins)
    {
        var page = new StackPanel { Margin = new Thickness(16, 4, 16, 16), Spacing = 8, Width = TimelineWidth };
        TimerReport[] timers = [.. plugins.SelectMany(plugin => plugin.Timers).OrderBy(timer => timer.Start + timer.Duration)];
        double end = timers.Max(timer => (timer.Start + timer.Duration).TotalMilliseconds);
        page.Children.Add(Heading("Timers"));
        page.Children.AddRange(timers.Select(timer => Timeline(timer, TimelineWidth / Math.Max(end, 0.001))));
        foreach (IGrouping<string, PluginReport> group in plugins.GroupBy(plugin => plugin.Meta.Group ?? "Application"))
        {
            page.Children.Add(Heading($"{group.Key} plugins"));
            page.Children.AddRange(group.Select(Describe));
        }

        Content = page;
    }

    private static TextBlock Heading(string text) => new() { Text = text, FontWeight = FontWeight.SemiBold, Margin = new Thickness(0, 12, 0, 0) };

    private static StackPanel Timeline(TimerReport timer, double scale) => new()
    {
        Spacing = 3,
        Children =
        {
            new Panel
            {
                Children =
                {
                    new TextBlock { Text = timer.Name, FontSize = 12 },
                    new TextBlock
                    {
                        Text = timer.Status == TimerStatus.Done ? $"{timer.Duration.TotalMilliseconds:0.0} ms" : $"{timer.Status}",
                        Classes = { "muted" },
                        HorizontalAlignment = HorizontalAlignment.Right,
                    },
                },
            },
            new Border
            {
                Height = 4,
                Width = Math.Max(2, timer.Duration.TotalMilliseconds * scale),
                Margin = new Thickness(timer.Start.TotalMilliseconds * scale, 0, 0, 0),
                HorizontalAlignment = HorizontalAlignment.Left,
                CornerRadius = new CornerRadius(2),
                [!BackgroundProperty] = new DynamicResourceExtension("NotesAccent"),
            },
        },
    };

    private static StackPanel Describe(PluginReport plugin)
    {
        var entry = new StackPanel { Children = { new TextBlock { Text = plugin.Meta.Name, FontSize = 13 } } };
        foreach ((string verb, IReadOnlyList<string> slices) in new[] { ("From", plugin.Meta.Package is { } package ? [package] : []), ("Injects", plugin.InjectedSlices), ("Reads", plugin.ReadSlices) })
        {
            if (slices.Count > 0)
                entry.Children.Add(new TextBlock { Text = $"{verb} {string.Join(", ", slices)}", Classes = { "muted" }, TextWrapping = TextWrapping.Wrap });
        }

        return entry;
    }
}
