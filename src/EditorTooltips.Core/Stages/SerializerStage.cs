using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips;

internal sealed class SerializerStage() : Stage("Serializer", StageTimers.Serializer, EditorTimers.SerializerReady)
{
    protected override void Inject(Ctx ctx) => ctx.Inject(EditorSlices.Serializer);

    protected override ValueTask CompleteAsync(Ctx ctx, CancellationToken cancellation)
    {
        ctx.Set(EditorSlices.Serializer, Serialize);
        return default;
    }

    private static string Serialize(MarkdownDocument document, SourceRange? range) =>
        range is { } part ? document.GetText(part.From, part.To) : document.Text.ToString();
}
