using EditorTooltips.Plugins.SlashMenu;

namespace EditorTooltips;

/// <summary>Adds the slash menu.</summary>
public static class SlashMenuExtensions
{
    /// <summary>Lets a slash in an empty block open a list of blocks. Calling it again adds nothing, and without options changes nothing.</summary>
    public static Editor UseSlashMenu(this Editor editor, SlashMenuOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(editor);
        editor.Use<SlashMenuPlugin>();
        return options is null ? editor : editor.Configure(ctx =>
        {
            if (ctx.IsInjected(SlashMenuPlugin.Options))
                ctx.Set(SlashMenuPlugin.Options, options);
        }, nameof(UseSlashMenu));
    }
}
