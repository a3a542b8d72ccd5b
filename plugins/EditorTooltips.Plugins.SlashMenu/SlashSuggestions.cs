using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Suggestions;

namespace EditorTooltips.Plugins.SlashMenu;

/// <summary>One editor's slash items, as suggestions.</summary>
internal sealed class SlashSuggestions(EditorView view)
{
    // Kept while one query is typed, so that the list keeps its rows. Labels and shortcuts may change between two.
    private OrderedDictionary<SlashItem, Suggestion>? _offered;

    public SuggestionOptions Options => new("/")
    {
        Items = (query, _) => Task.FromResult(Find(query)),
        AllowSpaces = true,
        OpensAt = OpensAt,
        Name = SlashMenuWords.Name,
        Look = new SuggestionLook
        {
            Class = "slash-menu",
            Width = SlashMenuTheme.Width,
            MaxHeight = SlashMenuTheme.MaxHeight,
            HeadingPadding = SlashMenuTheme.HeadingPadding,
        },
    };

    private static int? StartOfText(SourceLine line) =>
        line.Block is not { } block ? null
        : block.Type == Nodes.Heading ? block.Content.From
        : block.Type == Nodes.Paragraph ? line.ContentStart
        : null;

    private bool OpensAt(EditorState state, SourceRange typed)
    {
        _offered = null;
        SourceLine line = state.Document.LineAt(typed.From);
        return StartOfText(line) == typed.From && string.IsNullOrWhiteSpace(state.Document.GetText(typed.To, Math.Max(typed.To, line.Range.To)));
    }

    private IEnumerable<Suggestion> Find(string query)
    {
        if (_offered is null || query.Length == 0)
        {
            IEnumerable<SlashItem> items = view.Ctx.Get(SlashMenuPlugin.Options).Items(view.Ctx.GetItems(BuiltInItems.All));
            _offered = new(items.Where(item => item.IsAvailable(view)).Distinct().Select(item => KeyValuePair.Create(item, Describe(item))));
        }

        return [.. SlashFilter.Apply(_offered.Keys, query.Trim(), view).Select(item => _offered[item])];
    }

    private Suggestion Describe(SlashItem item) => new(item.Label.Resolve(view))
    {
        Id = item.Id,
        Group = item.Group.Resolve(view),
        Icon = item.Icon ?? (() => new FloatingIcon()),
        Hint = item.GetShortcut(view),
        Markdown = "",
        Chosen = _ => Run(item),
    };

    private void Run(SlashItem item)
    {
        // "Bullet list" in a bullet list asks for what is there, not for its removal.
        if (item is not { Action: null, Command: { } command } || !view.Commands.IsActive(command))
            item.Run(view);
    }
}
