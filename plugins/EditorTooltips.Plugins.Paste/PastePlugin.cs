using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Presets;

namespace EditorTooltips.Plugins.Paste;

/// <summary>
/// Takes HTML, pictures and files from the clipboard and by drop, and lets selected text be dragged. <c>UsePaste</c>
/// adds it.
/// </summary>
public sealed class PastePlugin : IEditorPlugin
{
    /// <summary>Below the presets, which make a link of text that an address is pasted over.</summary>
    private const int Priority = -60;

    /// <summary>Read at each paste.</summary>
    public static SliceKey<PasteOptions> Options { get; } = new("pasteOptions", new());

    /// <inheritdoc/>
    public PluginMeta Meta { get; } = new("Paste and drop", "EditorTooltips.Plugins.Paste", "Presets");

    /// <inheritdoc/>
    public void Prepare(Ctx ctx)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        PasteView? paste = null;
        ctx.Inject(Options).Add(EditorSlices.PluginSpecs, new PluginSpec
        {
            Key = new PluginKey(Meta.Name),
            Priority = Priority,
            WaitsForUse = true,
            View = view => paste = new PasteView(view),
            Props = new EditorProps
            {
                HandleClipboard = (_, content) => paste!.Receiver.Receive(content),
                HandleDrop = (_, drop) => paste!.Receiver.Drop(drop),
                HandlePointerPressed = (_, e) => paste!.Drag.TryStart(e),
                Decorations = line => paste?.Placeholders.Decorate(line),
            },
        });
        ctx.Add(
            EditorSlices.CommandDefinitions,
            ImageCommands.ChooseFile.Define(
                _ => paste!.Receiver.ChooseFile(), view => ImageStores.Of(view) is not null));
    }

    private sealed class PasteView : IPluginView
    {
        private readonly Notice _notice;

        public PasteView(EditorView view)
        {
            _notice = new Notice(view);
            Placeholders = new Placeholders(view);
            Receiver = new Receiver(view, Placeholders, _notice);
            Drag = new TextDrag(view);
        }

        public Placeholders Placeholders { get; }

        public Receiver Receiver { get; }

        public TextDrag Drag { get; }

        public void Update(EditorView view, EditorState previous)
        {
        }

        public void Dispose()
        {
            Drag.Dispose();
            Placeholders.Dispose();
            _notice.Hide();
        }
    }
}
