using EditorTooltips.Plugins.Blocks;

namespace EditorTooltips;

/// <summary>Adds the floating tools of blocks.</summary>
public static class BlockToolExtensions
{
    /// <summary>
    /// Adds <see cref="BlockToolsPlugin"/>. Calling it again adds nothing, and without options changes nothing.
    /// </summary>
    public static Editor UseBlockTools(this Editor editor, BlockToolOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(editor);
        editor.Use<BlockToolsPlugin>();
        return options is null
            ? editor
            : editor.Configure(ctx => ctx.Set(BlockToolsPlugin.Options, options), nameof(UseBlockTools));
    }
}
