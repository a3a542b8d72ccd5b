using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips;

internal sealed class SchemaStage() : Stage("Schema", StageTimers.Schema, EditorTimers.SchemaReady)
{
    protected override void Inject(Ctx ctx) => ctx.Inject(EditorSlices.Syntax).Inject(EditorSlices.Schema);

    protected override ValueTask CompleteAsync(Ctx ctx, CancellationToken cancellation)
    {
        SyntaxType[]? current = null;
        Follow(ctx, EditorSlices.Syntax, specs =>
        {
            // A new look for a known type needs no new parse.
            SyntaxType[] types = [.. specs.GroupBy(spec => spec.Type.Name).Select(named => named.Last().Type)];
            if (current is null || !types.SequenceEqual(current))
                ctx.Set(EditorSlices.Schema, new Schema(current = types));
        }, cancellation);
        return default;
    }
}
