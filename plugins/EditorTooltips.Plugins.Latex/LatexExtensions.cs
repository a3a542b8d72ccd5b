using EditorTooltips.Plugins.Latex;

namespace EditorTooltips;

/// <summary>Adds maths.</summary>
public static class LatexExtensions
{
    /// <summary>Adds <see cref="LatexPlugin"/>. Calling it again adds nothing.</summary>
    public static Editor UseLatex(this Editor editor) =>
        (editor ?? throw new ArgumentNullException(nameof(editor))).Use<LatexPlugin>();
}
