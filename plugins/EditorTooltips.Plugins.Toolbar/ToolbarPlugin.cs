using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips.Plugins.Toolbar;

/// <summary>The formatting toolbar that floats over a selection. <c>UseToolbar</c> adds it.</summary>
public sealed class ToolbarPlugin : IEditorPlugin
{
    private readonly TooltipPlugin _tooltip = TooltipFactory.Create("toolbar");

    /// <summary>A live toolbar follows it.</summary>
    public static SliceKey<ToolbarOptions> Options { get; } = new("toolbarOptions", new());

    /// <summary>Shows the toolbar and moves the focus into it: Alt+F10 or Mod+period. It refuses while no text is selected.</summary>
    public static CommandKey Focus { get; } = new("FocusToolbar");

    private static Shortcut[] Shortcuts { get; } =
    [
        new("Alt+F10", Focus),
        new("Mod+OemPeriod", Focus),
    ];

    /// <inheritdoc/>
    public void Prepare(Ctx ctx)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        ToolbarView? toolbar = null;
        _tooltip.Prepare(ctx);
        ctx.Inject(Options).Subscribe(Options, Apply);
        Apply(Options.DefaultValue);
        ctx.Add(EditorSlices.CommandDefinitions, Focus.Define(_ => toolbar!.Enter(), _ => toolbar?.HasWork == true) with { WorksReadOnly = true });
        ctx.Add(EditorSlices.Shortcuts, Shortcuts);

        void Apply(ToolbarOptions options) =>
            ctx.Set(_tooltip.Key, new PluginSpec { WaitsForUse = true, View = view => toolbar = new ToolbarView(view, options) });
    }
}
