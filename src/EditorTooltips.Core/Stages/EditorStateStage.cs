using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips;

internal sealed class EditorStateStage() : Stage("EditorState", StageTimers.EditorState, EditorTimers.EditorStateReady)
{
    /// <summary>From this many characters on, opening takes long enough to be felt, and is done off the UI thread.</summary>
    public const int LargeText = 2 * 1024 * 1024;

    protected override void Inject(Ctx ctx) => ctx.Inject(EditorSlices.StateOptions).Inject(EditorSlices.State);

    protected override async ValueTask CompleteAsync(Ctx ctx, CancellationToken cancellation)
    {
        string text = ctx.Get(EditorSlices.DefaultValue) ?? "";
        MarkdownParser parse = ctx.Get(EditorSlices.Parser);
        MarkdownDocument document = text.Length < LargeText ? parse(text) : await Task.Run(() => parse(text), cancellation);
        EditorStateOptions options = ctx.Get(EditorSlices.StateOptions)(new EditorStateOptions(document, default));
        ctx.Set(EditorSlices.State, EditorState.Create(options, ctx.Get(EditorSlices.PluginSpecs), ctx.Get(EditorSlices.Editor).Report));
    }
}
