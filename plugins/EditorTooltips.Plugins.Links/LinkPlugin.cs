using Avalonia.Input;
using Avalonia.Interactivity;
using EditorTooltips.Documents;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Presets;
using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips.Plugins.Links;

/// <summary>The link preview with its cards, the link form, opening, and images from the web. <c>UseLinkTooltip</c> adds it.</summary>
public sealed class LinkPlugin : IEditorPlugin
{
    private readonly TooltipPlugin _preview = TooltipFactory.Create("linkPreview");
    private readonly TooltipPlugin _form = TooltipFactory.Create("linkForm");

    /// <summary>Update it to switch web cards or remote images in a live editor.</summary>
    public static SliceKey<LinkOptions> Options { get; } = new("linkOptions", new());

    /// <summary>Bubbles from the editor's control before a link is opened. Handle it to do something else, or nothing.</summary>
    public static RoutedEvent<LinkOpeningEventArgs> OpeningEvent { get; } = RoutedEvent.Register<LinkOpeningEventArgs>("LinkOpening", RoutingStrategies.Bubble, typeof(LinkPlugin));

    /// <summary>Opens the link at the caret: Alt+Enter.</summary>
    public static CommandKey Open { get; } = new("OpenLink");

    /// <summary>Shows the preview of the link at the caret and moves the focus into it: Alt+F10 or Mod+period.</summary>
    public static CommandKey Focus { get; } = new("FocusLinkPreview");

    private static Shortcut[] Shortcuts { get; } =
    [
        new("Mod+K", EditingCommands.EditLink),
        new("Alt+Enter", Open),
        new("Alt+F10", Focus),
        new("Mod+OemPeriod", Focus),
    ];

    /// <inheritdoc/>
    public void Prepare(Ctx ctx)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        ctx.Inject(Options);
        var web = new WebAccess(ctx);
        ctx.OnStop(web.Dispose);

        LinkFormView? form = null;
        LinkPreviewView? preview = null;
        _form.Prepare(ctx);
        _preview.Prepare(ctx);
        ctx.Set(_form.Key, new PluginSpec
        {
            WaitsForUse = true,
            View = view => form = new LinkFormView(view),
            Props = new() { Decorations = line => form?.Decorate(line) },
        });
        ctx.Set(_preview.Key, new PluginSpec
        {
            WaitsForUse = true,
            View = view => preview = new LinkPreviewView(view, web, edit: link => form!.Open(link)),
            Props = new()
            {
                HandlePointerPressed = (view, e) => LinkUnderModClick(view, e) is { } link && preview!.Open(link),
                HandlePointerReleased = (_, e) => preview?.NoteRelease(e) == true,
            },
        });

        ctx.Add(
            EditorSlices.CommandDefinitions,
            EditingCommands.EditLink.Define(
                view => form!.Open(LinkNodes.EditableAtSelection(view.State)),
                view => LinkEdits.CanSet(view.State.Document, view.State.Selection),
                view => LinkEdits.LinkAround(view.State.Document, view.State.Selection) is null ? CommandActivity.Off : CommandActivity.On),
            Open.Define(view => preview!.Open(LinkNodes.AtCaret(view.State)!), IsInLink) with { WorksReadOnly = true },
            Focus.Define(_ => preview!.Enter(), _ => preview?.LinkAtCaret is not null) with { WorksReadOnly = true });
        ctx.Add(EditorSlices.Shortcuts, Shortcuts);
    }

    private static bool IsInLink(EditorView view) => LinkNodes.AtCaret(view.State) is not null;

    private static SyntaxNode? LinkUnderModClick(EditorView view, PointerPressedEventArgs e) =>
        e.KeyModifiers == Shortcut.Mod && e.Properties.IsLeftButtonPressed && view.GetCharacterAt(e.GetPosition(view.Control)) is { } offset
            ? LinkNodes.At(view.State.Document, offset)
            : null;
}
