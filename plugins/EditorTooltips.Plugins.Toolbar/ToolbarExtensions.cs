using EditorTooltips.Plugins.Toolbar;

namespace EditorTooltips;

/// <summary>Adds the toolbar.</summary>
public static class ToolbarExtensions
{
    /// <summary>Floats a formatting toolbar over selected text. Calling it again adds nothing, and without options changes nothing.</summary>
    public static Editor UseToolbar(this Editor editor, ToolbarOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(editor);
        editor.Use<ToolbarPlugin>();
        return options is null ? editor : editor.Configure(ctx =>
        {
            if (ctx.IsInjected(ToolbarPlugin.Options))
                ctx.Set(ToolbarPlugin.Options, options);
        }, nameof(UseToolbar));
    }
}
