using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips.Plugins.SlashMenu;

/// <summary>The list of blocks that a slash in an empty block opens. <c>UseSlashMenu</c> adds it.</summary>
public sealed class SlashMenuPlugin : IEditorPlugin
{
    // Enter and Tab are the menu's before they are a list's or a table's.
    private const int KeyPriority = 100;

    private readonly TooltipPlugin _tooltip = TooltipFactory.Create("slashMenu");

    /// <summary>Read each time that the menu opens.</summary>
    public static SliceKey<SlashMenuOptions> Options { get; } = new("slashMenuOptions", new());

    /// <inheritdoc/>
    public void Prepare(Ctx ctx)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        SlashMenuView? menu = null;
        _tooltip.Prepare(ctx);
        ctx.Inject(Options).Set(_tooltip.Key, new PluginSpec
        {
            View = view => menu = new SlashMenuView(view),
            Props = new EditorProps { HandleKeyDown = (_, e) => menu?.HandleKey(e) == true },
            Priority = KeyPriority,
        });
    }
}
