using EditorTooltips.Plugins.Svg;

namespace EditorTooltips;

/// <summary>Adds SVG images.</summary>
public static class SvgExtensions
{
    /// <summary>Adds <see cref="SvgPlugin"/>. Calling it again adds nothing.</summary>
    public static Editor UseSvg(this Editor editor) =>
        (editor ?? throw new ArgumentNullException(nameof(editor))).Use<SvgPlugin>();
}
