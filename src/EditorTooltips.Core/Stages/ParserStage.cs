using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips;

internal sealed class ParserStage() : Stage("Parser", StageTimers.Parser, EditorTimers.ParserReady)
{
    protected override void Inject(Ctx ctx) => ctx.Inject(EditorSlices.Parser);

    protected override ValueTask CompleteAsync(Ctx ctx, CancellationToken cancellation)
    {
        Follow(ctx, EditorSlices.Schema, schema => ctx.Set(EditorSlices.Parser, markdown => MarkdownDocument.Parse(markdown, schema)), cancellation);
        return default;
    }
}
