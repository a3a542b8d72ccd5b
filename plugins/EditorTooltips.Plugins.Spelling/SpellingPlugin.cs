using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips.Plugins.Spelling;

/// <summary>Underlines and corrections. <c>UseSpelling</c> adds it.</summary>
public sealed class SpellingPlugin : IEditorPlugin
{
    private readonly TooltipPlugin _tooltip = TooltipFactory.Create("spelling");

    /// <summary>A live editor follows it. Default: null, and nothing is checked.</summary>
    public static SliceKey<SpellingDictionary?> Dictionary { get; } = new("spellingDictionary", null);

    /// <summary>
    /// Shows the corrections of the underlined word at the caret, and moves the focus to them: Alt+F10 or Mod+period.
    /// </summary>
    public static CommandKey Correct { get; } = new("CorrectSpelling");

    /// <inheritdoc/>
    public void Prepare(Ctx ctx)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        SpellingView? spelling = null;
        _tooltip.Prepare(ctx);
        ctx.Inject(Dictionary).Subscribe(Dictionary, dictionary =>
        {
            spelling = null;
            ctx.Set(_tooltip.Key, dictionary is null ? new PluginSpec() : new PluginSpec
            {
                View = view => spelling = new SpellingView(view, dictionary),
                Props = new EditorProps { Decorations = line => spelling?.Checker.Decorate(line) },
            });
        });

        ctx.Add(EditorSlices.CommandDefinitions, Correct.Define(_ => spelling!.EnterAtCaret(), _ => spelling?.WordAtCaret is not null));
        ctx.Add(EditorSlices.Shortcuts, new Shortcut("Alt+F10", Correct), new Shortcut("Mod+OemPeriod", Correct));
    }
}
