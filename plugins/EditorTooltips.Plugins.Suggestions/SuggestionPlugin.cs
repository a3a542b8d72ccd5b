using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips.Plugins.Suggestions;

/// <summary>One list of suggestions. <c>UseSuggestions</c> adds it; a plugin that contains one calls <see cref="Prepare"/> from its own.</summary>
public sealed class SuggestionPlugin : IEditorPlugin
{
    // Enter and Tab are the list's before they are a bullet list's or a table's.
    private const int KeyPriority = 100;

    private readonly TooltipPlugin _tooltip;
    private readonly Func<EditorView, SuggestionOptions> _options;

    /// <param name="id">Unique among the editor's tooltips.</param>
    /// <param name="options">The trigger and the items.</param>
    public SuggestionPlugin(string id, SuggestionOptions options)
        : this(id, _ => options) => ArgumentNullException.ThrowIfNull(options);

    /// <param name="id">Unique among the editor's tooltips.</param>
    /// <param name="options">Called for each view, for items that depend on their editor.</param>
    public SuggestionPlugin(string id, Func<EditorView, SuggestionOptions> options)
    {
        _tooltip = TooltipFactory.Create(id);
        _options = options ?? throw new ArgumentNullException(nameof(options));
        Meta = PluginMeta.Of(typeof(SuggestionPlugin)) with { Name = $"Suggestions<{id}>" };
    }

    /// <summary>Opens the list with this id at the caret, without writing its trigger. It refuses in code, and while text is selected.</summary>
    public static CommandKey<string> Open { get; } = new("OpenSuggestions");

    /// <inheritdoc/>
    public PluginMeta Meta { get; }

    /// <inheritdoc/>
    public void Prepare(Ctx ctx)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        _tooltip.Prepare(ctx);
        var live = new SliceKey<SuggestionView?>(SliceNameOf(_tooltip.Id), null);
        SuggestionView? list = null;
        ctx.Inject(live).Set(_tooltip.Key, new PluginSpec
        {
            WaitsForUse = true,
            View = view =>
            {
                list = new SuggestionView(view, _options(view), Meta.Name);
                ctx.Set(live, list);
                return list;
            },
            Props = new EditorProps { HandleKeyDown = (_, e) => list?.HandleKey(e) == true },
            Priority = KeyPriority,
        });

        // Every list defines the command alike, and whichever definition counts finds the list by its id.
        ctx.Add(EditorSlices.CommandDefinitions, Open.Define((view, id) => Find(view, id)!.Open(), (view, id) => Find(view, id)?.CanOpen == true));
    }

    private static string SliceNameOf(string id) => $"{id}_SUGGESTIONS";

    private static SuggestionView? Find(EditorView view, string id) =>
        view.Ctx.IsInjected(SliceNameOf(id)) ? view.Ctx.Get<SuggestionView?>(SliceNameOf(id)) : null;
}
