using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using EditorTooltips;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Suggestions;

namespace Recipes;

internal sealed record Person(string Name, int Id, string Team);

/// <summary>A mention is a link to <c>user:ID</c>, drawn as a chip that the caret takes for one character.</summary>
internal sealed class MentionsPlugin(IReadOnlyList<Person> people) : IEditorPlugin
{
    public void Prepare(Ctx ctx)
    {
        var list = new SuggestionOptions("@") { Items = (query, _) => Task.FromResult(Find(query)) };
        new SuggestionPlugin("people", list).Prepare(ctx);
        ctx.Add(EditorSlices.PluginSpecs, new PluginSpec { Props = new EditorProps { Decorations = DrawChips } });
        ctx.SkipLinkPreview(IsMention);
    }

    private static bool IsMention(SyntaxNode node) =>
        node.Type == Nodes.Link && node.Url!.StartsWith("user:", StringComparison.Ordinal);

    private static void DrawChips(LineDecorations line)
    {
        foreach (SyntaxNode mention in line.Document.NodesIn(line.Range).Where(IsMention))
            line.Atom(mention.Range, new Chip(line.Document.GetVisibleText(mention.Content)));
    }

    private IEnumerable<Suggestion> Find(string query) => people
        .Where(person => person.Name.Contains(query, StringComparison.CurrentCultureIgnoreCase))
        .Select(person => new Suggestion(person.Name)
        {
            Group = person.Team,
            Markdown = $"[@{person.Name}](user:{person.Id}) ",
        });

    private sealed record Chip(string Name) : Widget
    {
        protected override Control Create(EditorView view)
        {
            var name = new TextBlock { Text = Name, FontSize = 15, FontWeight = FontWeight.Medium };
            var chip = new Border { Child = name, Padding = new Thickness(6, 1), CornerRadius = new CornerRadius(10) };
            FloatingTheme.Accent.Bind(name, TextBlock.ForegroundProperty);
            FloatingTheme.AccentBackground.Bind(chip, Border.BackgroundProperty);
            return chip;
        }
    }
}

internal sealed class MentionsPage : Decorator
{
    private static readonly Person[] People =
    [
        new("Ada Lovelace", 1, "Mathematics"),
        new("Emmy Noether", 2, "Mathematics"),
        new("Alan Turing", 3, "Computing"),
        new("Grace Hopper", 4, "Computing"),
    ];

    public MentionsPage() => Child = new MarkdownEditor
    {
        Markdown = "# Mentions\n\nType an at sign to mention someone, like [@Ada Lovelace](user:1). Backspace takes a chip whole.\n\n",
        Plugins = { new MentionsPlugin(People) },
    };
}
