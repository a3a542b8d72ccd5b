using Avalonia.Controls;
using Avalonia.Media;
using EditorTooltips;
using EditorTooltips.Documents;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Suggestions;
using EditorTooltips.Plugins.Tooltip;

namespace Recipes;

/// <summary>Links such as <c>[[Page]]</c>, with completion, and a preview under the pointer.</summary>
/// <param name="pages">The start of each page, by its name.</param>
internal sealed class WikiPlugin(IReadOnlyDictionary<string, string> pages) : IEditorPlugin
{
    private static readonly NodeType Wiki = NodeType.Between("wiki", "[[", "]]");

    public void Prepare(Ctx ctx)
    {
        ctx.Add(EditorSlices.Syntax, SyntaxSpec.Span(Wiki, new TextStyle
        {
            Foreground = EditorTheme.Accent,
            FontWeight = FontWeight.Medium,
        }));
        ctx.Add(EditorSlices.PluginSpecs, new PluginSpec { View = _ => Preview() });
        var completion = new SuggestionOptions("[[")
        {
            AllowSpaces = true,
            Items = (query, _) => Task.FromResult(Find(query)),
        };
        new SuggestionPlugin("pages", completion).Prepare(ctx);
    }

    private IEnumerable<Suggestion> Find(string query) => pages.Keys
        .Where(name => name.Contains(query, StringComparison.CurrentCultureIgnoreCase))
        .Select(name => new Suggestion(name) { Markdown = $"[[{name}]]" });

    private TooltipProvider Preview()
    {
        var text = new TextBlock { MaxWidth = 280, TextWrapping = TextWrapping.Wrap };
        return new TooltipProvider(new TooltipProviderOptions
        {
            Content = text,
            Offset = 6,
            Hover = new TooltipHover(Under),
        });

        HoverTarget? Under(EditorView view, int offset)
        {
            MarkdownDocument document = view.State.Document;
            if (document.NodesAt(offset).FirstOrDefault(node => node.Type == Wiki) is not { } link)
                return null;

            string start = pages.GetValueOrDefault(document.Text.GetText(link.Content), "There is no such page yet.");
            return new HoverTarget(link.Range, () => text.Text = start);
        }
    }
}

internal sealed class WikiPage : Decorator
{
    private static readonly Dictionary<string, string> Pages = new()
    {
        ["Sourdough"] = "Bread that is raised by a culture of wild yeast and bacteria.",
        ["Soda bread"] = "A quick bread, raised by baking soda and buttermilk.",
        ["Rye bread"] = "Dark and dense, and it keeps for weeks.",
    };

    public WikiPage() => Child = new MarkdownEditor
    {
        Markdown = "# Wiki links\n\nType two opening brackets to link to a page.\n\nRest the pointer on a link, such as [[Sourdough]], to see how its page starts.\n\n",
        Plugins = { new WikiPlugin(Pages) },
    };
}
