using EditorTooltips.Plugins.Paste;

namespace EditorTooltips;

/// <summary>Adds rich pasting and dropping.</summary>
public static class PasteExtensions
{
    /// <summary>
    /// Adds <see cref="PastePlugin"/>. Calling it again adds nothing, and without options changes nothing.
    /// </summary>
    public static Editor UsePaste(this Editor editor, PasteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(editor);
        editor.Use<PastePlugin>();
        return options is null
            ? editor
            : editor.Configure(ctx => ctx.Set(PastePlugin.Options, options), nameof(UsePaste));
    }
}
