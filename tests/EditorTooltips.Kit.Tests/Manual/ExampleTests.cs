using System.Text.RegularExpressions;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.VisualTree;
using EditorTooltips.Documents;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Testing;
using Microsoft.Extensions.DependencyInjection;

namespace EditorTooltips.Kit.Tests.Manual;

/// <summary>Runs the examples of the README and the manual.</summary>
public sealed class ExampleTests : IDisposable
{
    private readonly Window _window = new() { Width = 800, Height = 600 };

    public void Dispose() => _window.Close();

    [AvaloniaFact]
    public void An_editor_in_one_line_takes_its_text_its_commands_and_its_theme_from_XAML()
    {
        var model = new NoteModel();
        NoteView view = Show(new NoteView { DataContext = model });
        MarkdownEditor editor = view.FindControl<MarkdownEditor>("editor");

        editor.Focus();
        _window.Press("Ctrl+A");
        _window.Click(view.GetVisualDescendants().OfType<Button>().Single(button => Equals(button.Content, "Bold")));

        Assert.Equal(("**word**", 600), (model.Note, editor.Editor.View.Resolve(EditorTheme.ColumnWidth)));
    }

    [AvaloniaFact]
    public async Task A_host_composed_by_DI_runs_a_plugin_with_a_slice_and_a_timer()
    {
        Panel panel = Show(new Panel());
        IServiceCollection services = new ServiceCollection().AddSingleton<IGlossary, Glossary>();

        services.AddEditorTooltips(builder => builder
            .UseGfm().UseToolbar().UseLinkTooltip().UseSlashMenu()
            .Use<GlossaryPlugin>());

        await using ServiceProvider provider = services.BuildServiceProvider();

        await using Editor editor = await provider.GetRequiredService<IEditorFactory>()
            .Make()
            .Configure(ctx => ctx.Set(EditorSlices.Root, panel).Set(EditorSlices.DefaultValue, "# Hello"))
            .CreateAsync();

        string markdown = editor.GetMarkdown();

        Assert.Equal(("# Hello", "term"), (markdown, Assert.Single(editor.Ctx.Get(GlossaryPlugin.Terms))));
        await editor.RemoveAsync<GlossaryPlugin>();
        Assert.Equal((false, false), (editor.Ctx.IsInjected(GlossaryPlugin.Terms), editor.Ctx.IsRecorded(GlossaryPlugin.Ready)));
    }

    [AvaloniaFact]
    public async Task A_tooltip_of_ones_own_shows_for_a_long_selection()
    {
        Panel panel = Show(new Panel());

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

        bool Shows() => _window.GetVisualDescendants().OfType<TextBlock>().Any(text => text is { Text: "That is a long selection", IsEffectivelyVisible: true });
        _window.Settle();
        editor.View.Focus();
        _window.Type("six or more");
        Assert.False(Shows());
        _window.Press("Ctrl+A");

        // The example has the system's clock.
        await _window.UntilAsync(Shows);
    }

    [AvaloniaFact]
    public async Task A_plugin_adds_a_command_a_shortcut_an_input_rule_a_state_and_a_decoration()
    {
        var sign = new CommandKey("Sign");
        var edits = new PluginKey<int>("edits");
        var todo = new TextStyle { Background = ThemeResource.Brush("TodoBackground", "#FFE3C2", "#573A17") };

        IEditorPlugin plugin = EditorPlugin.Create("Extras", ctx =>
        {
            ctx.Add(EditorSlices.CommandDefinitions, sign.Define(view =>
            {
                view.Dispatch(view.State.CreateTransaction().ReplaceSelection("Kind regards"));
                return true;
            }));
            ctx.Add(EditorSlices.Shortcuts, new Shortcut("Mod+G", sign));
            ctx.Add(EditorSlices.InputRules, new InputRule(new Regex("->"), "→"));
            ctx.Add(EditorSlices.PluginSpecs, new PluginSpec
            {
                Key = edits,
                State = new StateField<int>(_ => 0, (transaction, count, _) => transaction.ChangesText ? count + 1 : count),
                Props = new EditorProps
                {
                    Decorations = line =>
                    {
                        if (line.Document.Text.GetText(line.Range).StartsWith("TODO", StringComparison.Ordinal))
                            line.Style(new SourceRange(line.Range.From, line.Range.From + 4), todo);
                    },
                },
            });
        });

        await using TestEditor test = await TestEditor.OpenAsync("TODO ‸", editor => editor.UseKit().Use(plugin));
        test.Type("->");
        test.Press("Ctrl+G");

        Assert.Equal(("TODO →Kind regards", 4), (test.Text, edits.GetState(test.View.State)));
        Assert.True(Picture.Of(test.Window).Has(todo.Background.Light));
    }

    [AvaloniaFact]
    public async Task A_file_is_opened_and_saved()
    {
        string path = Path.GetTempFileName();
        CancellationToken cancellation = TestContext.Current.CancellationToken;

        MarkdownFile file = await MarkdownFile.OpenAsync(path, cancellation);
        file = await file.SaveAsync(file.Text + "One more line.\n", cancellation: cancellation);

        Assert.Equal("One more line.\n", File.ReadAllText(file.Path));
        File.Delete(path);
    }

    private T Show<T>(T content)
    {
        _window.Content = content;
        _window.Show();
        _window.Settle();
        return content;
    }

    private sealed class Glossary : IGlossary
    {
        public Task<IReadOnlyList<string>> LoadAsync(CancellationToken cancellation) => Task.FromResult<IReadOnlyList<string>>(["term"]);
    }
}
