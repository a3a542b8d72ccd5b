using EditorTooltips;
using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace Notes;

/// <summary>Marks the matches of the search in its slice.</summary>
internal sealed class FindPlugin : IEditorPlugin
{
    public static readonly SliceKey<Search?> Current = new("search", null);

    private static readonly TextStyle Match = new() { Background = ThemeResource.Brush("NotesMatch", "#FFE0B8", "#573A17") };

    public void Prepare(Ctx ctx) => ctx.Inject(Current).Add(EditorSlices.PluginSpecs, new PluginSpec { Props = new EditorProps { Decorations = Decorate } });

    public async ValueTask RunAsync(Ctx ctx, CancellationToken cancellation)
    {
        await ctx.WaitAsync(EditorTimers.EditorViewReady, cancellation);
        ctx.Subscribe(Current, _ => ctx.Get(EditorSlices.View).InvalidateDecorations());
    }

    private static void Decorate(LineDecorations line)
    {
        foreach (SourceRange match in line.View.Ctx.Get(Current)?.In(line.View, line.Range) ?? [])
            line.Style(match, Match);
    }
}
