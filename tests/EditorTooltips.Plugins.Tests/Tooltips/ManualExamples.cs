using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.VisualTree;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Presets;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Tooltips;

/// <summary>The examples of docs/tooltips.md.</summary>
public sealed class ManualExamples
{
    [AvaloniaFact]
    public async Task A_selection_tooltip()
    {
        await using var test = await TestEditor.OpenAsync(Probe.Above + "«word»", editor =>
        {
            editor.UseTooltip("hello", _ => new TooltipProviderOptions { Content = new TextBlock { Text = "You selected something" } });
        });
        test.Advance(200);
        Assert.Equal(["You selected something"], Words(test.Window));
    }

    [AvaloniaFact]
    public async Task The_long_form_on_the_systems_clock()
    {
        var panel = new Panel();
        var window = new Window { Content = panel };
        window.Show();
        TooltipPlugin tooltip = TooltipFactory.Create("longSelection");

        await using Editor editor = await Editor.Make()
            .UseCommonMark()
            .Use(tooltip)
            .Configure(ctx => ctx.Set(EditorSlices.Root, panel).Set(tooltip.Key, new PluginSpec
            {
                View = _ => new TooltipProvider(new TooltipProviderOptions
                {
                    Content = new TextBlock { Text = "That is a long selection" },
                    Debounce = TimeSpan.FromMilliseconds(100),
                    ShouldShow = (view, previous) => view.State.Selection.Length > 5,
                    Offset = 8,
                }),
            }))
            .CreateAsync();

        var shown = new TaskCompletionSource();
        window.LayoutUpdated += (_, _) => _ = Words(window).Contains("That is a long selection") && shown.TrySetResult();
        editor.View.Dispatch(editor.View.State.CreateTransaction().Insert(0, "Some words").Select(0, 10));
        await shown.Task.WaitAsync(TimeSpan.FromSeconds(30));
        Assert.Equal(["That is a long selection"], Words(window));
        window.Close();
    }

    [AvaloniaFact]
    public async Task Bottom_start_and_fixed_with_the_hide_middleware()
    {
        var content = new Border { Width = 80, Height = 20 };
        await using var test = await TestEditor.OpenAsync("a «word»", editor =>
        {
            editor.UseTooltip("below", _ => new TooltipProviderOptions
            {
                Content = content,
                Debounce = TimeSpan.FromMilliseconds(100),
                Offset = 8,
                Position = new TooltipPosition { Placement = Placement.BottomStart, Strategy = Strategy.Fixed },
                Middleware = [Middleware.Hide()],
            });
        });
        test.Advance(100);
        Assert.InRange(((Vector)(test.Window.BoundsOf(content).Position - test.RectOf("word").BottomLeft - new Point(0, 8))).Length, 0, 1);
    }

    [AvaloniaFact]
    public async Task A_rule_with_handlers()
    {
        List<string> log = [];
        await using var test = await TestEditor.OpenAsync("«abcde»fgh", editor =>
        {
            TooltipPlugin tooltip = TooltipFactory.Create("counter");
            editor.Use(tooltip).Configure(ctx => ctx.Set(tooltip.Key, new PluginSpec
            {
                View = _ =>
                {
                    var label = new TextBlock();
                    var provider = new TooltipProvider(new TooltipProviderOptions
                    {
                        Content = label,
                        ShouldShow = (view, _) => view.State.Selection.Length > 5,
                        Refresh = (view, _) => label.Text = $"{view.State.Selection.Length} characters",
                    });
                    provider.Shown += (_, _) => log.Add("shown");
                    provider.Hidden += (_, e) => log.Add($"hidden: {e.Reason}");
                    return provider;
                },
            }));
        });
        test.Advance(200);
        test.Press("Shift+Right");
        test.Advance(200);
        Assert.Equal(["6 characters"], Words(test.Window));
        test.Press("Shift+Left");
        Assert.Equal(["shown", "hidden: Rejected"], log);
    }

    [AvaloniaFact]
    public async Task A_formatting_tooltip_beside_a_link_tooltip()
    {
        await using var test = await TestEditor.OpenAsync(Probe.Above + "[a «link»](notes.md)", editor =>
        {
            editor.UseGfm();
            editor.UseTooltip("format", view => new TooltipProviderOptions
            {
                Content = new FloatingSurface { Child = new FloatingButton { Content = "Bold", Command = view.Commands.ToCommand(EditingCommands.ToggleBold) } },
            });

            editor.UseTooltip("address", _ =>
            {
                var label = new TextBlock();
                return new TooltipProviderOptions
                {
                    Content = label,
                    Debounce = TimeSpan.FromMilliseconds(500),
                    ShouldShow = (view, _) => LinkAtCaret(view) is not null,
                    Anchor = view => TextAnchor.Of(view, LinkAtCaret(view)!.Range),
                    Refresh = (view, _) => label.Text = LinkAtCaret(view)?.Url,
                };
            });

            static SyntaxNode? LinkAtCaret(EditorView view) =>
                view.State.Document.NodesAt(view.State.Selection.Head).FirstOrDefault(node => node.Type == Nodes.Link);
        });
        test.Advance(200);
        Assert.Equal(["Bold"], Words(test.Window));
        test.Advance(300);
        Assert.Equal(["Bold", "notes.md"], Words(test.Window));
        test.Window.Click(test.Window.GetVisualDescendants().OfType<FloatingButton>().Single());
        Assert.EndsWith("[a **link**](notes.md)", test.Text);
    }

    [AvaloniaFact]
    public async Task A_hover_definition()
    {
        await using var test = await TestEditor.OpenAsync(Probe.Above + "a `rope` of text", editor =>
        {
            editor.UseGfm();
            editor.UseTooltip("definition", _ =>
            {
                var label = new TextBlock();
                return new TooltipProviderOptions
                {
                    Content = label,
                    Offset = 6,
                    Hover = new TooltipHover(async (view, offset, cancellation) =>
                    {
                        MarkdownDocument document = view.State.Document;
                        if (document.NodesAt(offset).FirstOrDefault(node => node.Type == Marks.Code) is not { } term)
                            return null;

                        string meaning = await DefineAsync(document.GetVisibleText(term.Range), cancellation);
                        return new HoverTarget(term.Range, () => label.Text = meaning);
                    }),
                };
            });
        });
        test.Window.MoveTo(test.RectOf("rope").Center);
        test.Advance(200);
        Assert.Equal(["rope: a tree of strings"], Words(test.Window));
    }

    private static async Task<string> DefineAsync(string term, CancellationToken cancellation)
    {
        await Task.Yield();
        cancellation.ThrowIfCancellationRequested();
        return $"{term}: a tree of strings";
    }

    private static string[] Words(Window window) => [.. window.GetVisualDescendants().OfType<TextBlock>().Where(text => text.IsDrawn()).Select(text => text.Text)];
}
