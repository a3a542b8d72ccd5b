using EditorTooltips.Hosting;

namespace EditorTooltips.Plugins.Tables;

/// <summary>The commands, the toolbar and the grips of tables. <c>UseTableTools</c> adds it.</summary>
public sealed class TablesPlugin : IEditorPlugin
{
    /// <summary>Below a plugin's default, and above the keys that move whole blocks.</summary>
    private const int KeyPriority = -50;

    /// <summary>Read each time that the toolbar or a grip shows.</summary>
    public static SliceKey<TableOptions> Options { get; } = new("tableOptions", new());

    /// <inheritdoc/>
    public PluginMeta Meta { get; } = new("Table tools", "EditorTooltips.Plugins.Tables", "Surfaces");

    private static Shortcut[] Shortcuts { get; } =
    [
        new("Alt+Up", TableCommands.MoveRowUp, KeyPriority),
        new("Alt+Down", TableCommands.MoveRowDown, KeyPriority),
        new("Mod+Alt+Left", TableCommands.MoveColumnLeft, KeyPriority),
        new("Mod+Alt+Right", TableCommands.MoveColumnRight, KeyPriority),
        new("Alt+F10", TableCommands.FocusToolbar, KeyPriority),
        new("Mod+OemPeriod", TableCommands.FocusToolbar, KeyPriority),
    ];

    /// <inheritdoc/>
    public void Prepare(Ctx ctx)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        TableToolbar? toolbar = null;
        ctx.Inject(Options).Add(
            EditorSlices.PluginSpecs,
            new PluginSpec { Key = new PluginKey("table toolbar"), WaitsForUse = true, View = view => toolbar = new TableToolbar(view) },
            new PluginSpec { Key = new PluginKey("table grips"), WaitsForUse = true, View = view => new TableGrips(view) });
        ctx.Add(
            EditorSlices.CommandDefinitions,
            [.. TableEditing.Commands, TableCommands.FocusToolbar.Define(_ => toolbar!.Enter(), _ => toolbar?.HasWork == true)]);
        ctx.Add(EditorSlices.Shortcuts, Shortcuts);
    }
}
