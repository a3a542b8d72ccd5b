namespace EditorTooltips.Plugins.Latex;

/// <summary>What maths says. Each key is <c>EditorLatex</c> and the name.</summary>
public static class LatexWords
{
    /// <summary>"Maths".</summary>
    public static ThemeResource<string> Inline { get; } = Word(nameof(Inline), "Maths");

    /// <summary>"Maths block".</summary>
    public static ThemeResource<string> Block { get; } = Word(nameof(Block), "Maths block");

    /// <summary>Other words that find them in the slash menu.</summary>
    public static ThemeResource<string> Keywords { get; } = Word(nameof(Keywords), "formula equation latex tex");

    /// <summary>"Formula editor". For screen readers.</summary>
    public static ThemeResource<string> Editor { get; } = Word(nameof(Editor), "Formula editor");

    /// <summary>"Formula in LaTeX".</summary>
    public static ThemeResource<string> Field { get; } = Word(nameof(Field), "Formula in LaTeX");

    /// <summary>"Empty formula".</summary>
    public static ThemeResource<string> Empty { get; } = Word(nameof(Empty), "Empty formula");

    /// <summary>"Shift+Enter starts a new line".</summary>
    public static ThemeResource<string> NewLineHint { get; } =
        Word(nameof(NewLineHint), "Shift+Enter starts a new line");

    /// <summary>"Apply".</summary>
    public static ThemeResource<string> Apply { get; } = Word(nameof(Apply), "Apply");

    /// <summary>The reason for a formula of over 4,000 characters or 30 levels.</summary>
    public static ThemeResource<string> TooComplex { get; } = Word(nameof(TooComplex), "Too long or too deeply nested");

    /// <summary>Why a formula cannot be applied.</summary>
    public static ThemeResource<string> Unwritable { get; } =
        Word(nameof(Unwritable), "Markdown cannot hold this formula here");

    private static ThemeResource<string> Word(string name, string text) => new("EditorLatex" + name, text);
}
