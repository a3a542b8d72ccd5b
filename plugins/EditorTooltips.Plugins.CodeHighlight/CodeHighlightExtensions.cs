using EditorTooltips.Plugins.CodeHighlight;

namespace EditorTooltips;

/// <summary>Gives an editor's fenced code its colours.</summary>
public static class CodeHighlightExtensions
{
    /// <summary>Adds <see cref="CodeHighlightPlugin"/>.</summary>
    public static Editor UseCodeHighlight(this Editor editor) => (editor ?? throw new ArgumentNullException(nameof(editor))).Use<CodeHighlightPlugin>();
}
