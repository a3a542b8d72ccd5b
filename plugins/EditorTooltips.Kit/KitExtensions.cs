namespace EditorTooltips;

/// <summary>Gives an editor what a <see cref="MarkdownEditor"/> has.</summary>
public static class KitExtensions
{
    /// <summary>Adds GFM, the toolbar, the link tooltip, the slash menu, pasting, the tools of blocks and tables, and a context menu. One that the editor has already stays as it is.</summary>
    public static Editor UseKit(this Editor editor) =>
        editor.UseGfm().UseToolbar().UseLinkTooltip().UseSlashMenu().UsePaste().UseBlockTools().UseTableTools().Use(ContextMenuPlugin.Instance);
}
