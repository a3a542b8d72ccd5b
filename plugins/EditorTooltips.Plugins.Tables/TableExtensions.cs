using EditorTooltips.Plugins.Tables;

namespace EditorTooltips;

/// <summary>Adds the tools of tables.</summary>
public static class TableExtensions
{
    /// <summary>Floats a toolbar over the table that holds the caret, and grips at the edges of the one under the pointer.</summary>
    public static Editor UseTableTools(this Editor editor, TableOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(editor);
        editor.Use<TablesPlugin>();
        return options is null ? editor : editor.Configure(ctx =>
        {
            if (ctx.IsInjected(TablesPlugin.Options))
                ctx.Set(TablesPlugin.Options, options);
        }, nameof(UseTableTools));
    }
}
