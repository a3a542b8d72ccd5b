using AvaloniaEdit.Document;
using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips;

internal sealed class EditorViewStage() : Stage("EditorView", StageTimers.EditorView, EditorTimers.EditorViewReady)
{
    protected override void Inject(Ctx ctx) => ctx
        .Inject(EditorSlices.Root)
        .Inject(EditorSlices.RootAttributes)
        .Inject(EditorSlices.ViewOptions)
        .Inject(EditorSlices.ImageSources)
        .Inject(EditorSlices.ImageDecoders)
        .Inject(EditorSlices.ImageOptions)
        .Inject(EditorSlices.UndoLimit)
        .Inject(EditorSlices.View);

    protected override async ValueTask CompleteAsync(Ctx ctx, CancellationToken cancellation)
    {
        TextSnapshot text = ctx.Get(EditorSlices.State).Document.Text;
        TextDocument lines = text.Length < EditorStateStage.LargeText ? ToLines(text) : await Task.Run(() => ToLines(text), cancellation);
        cancellation.ThrowIfCancellationRequested();
        lines.SetOwnerThread(Thread.CurrentThread);

        var view = new EditorView(ctx, lines);

        // Cancellation comes before any clean-up, so plugin views are disposed while their plugins' slices still exist.
        cancellation.Register(view.Close);
        ctx.Set(EditorSlices.View, view);
        Follow(ctx, EditorSlices.RootAttributes, view.SetAttributes, cancellation);
        if (ctx.Get(EditorSlices.Root) is { } root)
            ctx.OnStop(root.Mount(view.Control));

        Follow(ctx, EditorSlices.ViewOptions, view.SetOptions, cancellation);
        Follow(ctx, EditorSlices.UndoLimit, limit => view.History.Limit = limit, cancellation);
        Follow(ctx, EditorSlices.Syntax, view.SetSyntax, cancellation);
        Follow(ctx, EditorSlices.Schema, view.SetSchema, cancellation);
        Follow(ctx, EditorSlices.BasePath, _ => view.ReloadImages(), cancellation);
        Follow(ctx, EditorSlices.ImageSources, _ => view.ReloadImages(), cancellation);
        Follow(ctx, EditorSlices.ImageDecoders, _ => view.ReloadImages(), cancellation);
        Follow(ctx, EditorSlices.ImageOptions, _ => view.ReloadImages(), cancellation);
        Follow(ctx, EditorSlices.PluginSpecs, view.SetPlugins, cancellation);
    }

    private static TextDocument ToLines(TextSnapshot text)
    {
        var lines = new TextDocument(text.ToString());
        lines.UndoStack.SizeLimit = 0;
        lines.SetOwnerThread(null);
        return lines;
    }
}
