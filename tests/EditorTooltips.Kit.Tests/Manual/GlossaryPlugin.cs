using EditorTooltips.Hosting;

namespace EditorTooltips.Kit.Tests.Manual;

internal interface IGlossary
{
    Task<IReadOnlyList<string>> LoadAsync(CancellationToken cancellation);
}

sealed class GlossaryPlugin(IGlossary glossary) : IEditorPlugin
{
    public static readonly SliceKey<IReadOnlyList<string>> Terms = new("glossaryTerms", []);
    public static readonly TimerKey Ready = new("GlossaryReady");

    public void Prepare(Ctx ctx) => ctx.Inject(Terms).Record(Ready);

    public async ValueTask RunAsync(Ctx ctx, CancellationToken cancellation)
    {
        await ctx.WaitAsync(EditorTimers.SchemaReady, cancellation);
        ctx.Set(Terms, await glossary.LoadAsync(cancellation));
        ctx.Done(Ready);
    }
}
