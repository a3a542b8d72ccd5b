using EditorTooltips.Plugins.Presets;

namespace EditorTooltips;

/// <summary>Gives an editor its Markdown.</summary>
public static class PresetExtensions
{
    /// <summary>Adds <see cref="Preset.CommonMark"/>.</summary>
    public static Editor UseCommonMark(this Editor editor) => (editor ?? throw new ArgumentNullException(nameof(editor))).Use(Preset.CommonMark);

    /// <summary>Adds <see cref="Preset.CommonMark"/> and <see cref="Preset.Gfm"/>.</summary>
    public static Editor UseGfm(this Editor editor) => editor.UseCommonMark().Use(Preset.Gfm);
}
