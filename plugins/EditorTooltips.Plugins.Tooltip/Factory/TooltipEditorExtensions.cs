using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips;

/// <summary>Adds a tooltip in one call.</summary>
public static class TooltipEditorExtensions
{
    /// <summary>Adds a <see cref="TooltipFactory"/> plugin whose view is a <see cref="TooltipProvider"/>.</summary>
    /// <param name="editor">The editor.</param>
    /// <param name="id">Unique within the editor.</param>
    /// <param name="options">Called for each view, so that each gets content of its own.</param>
    public static Editor UseTooltip(this Editor editor, string id, Func<EditorView, TooltipProviderOptions> options)
    {
        ArgumentNullException.ThrowIfNull(editor);
        ArgumentNullException.ThrowIfNull(options);
        TooltipPlugin tooltip = TooltipFactory.Create(id);
        return editor.Use(EditorPlugin.Create(tooltip.Meta, ctx =>
        {
            tooltip.Prepare(ctx);
            ctx.Set(tooltip.Key, new PluginSpec { View = view => new TooltipProvider(options(view)) });
        }));
    }
}
