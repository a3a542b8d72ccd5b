using Avalonia;
using Avalonia.Media;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Latex;

/// <summary>The look of maths. Each key is <c>EditorLatex</c> and the name.</summary>
public static class LatexTheme
{
    /// <summary>A formula's size over the text's: 1.18, since the maths font has smaller letters.</summary>
    public static ThemeResource<double> Scale { get; } = new("EditorLatexScale", 1.18);

    /// <summary>Around a formula in a sentence: 1.</summary>
    public static ThemeResource<Thickness> InlinePadding { get; } = new("EditorLatexInlinePadding", new Thickness(1));

    /// <summary>Around a displayed formula: 2 by 6.</summary>
    public static ThemeResource<Thickness> BlockPadding { get; } = new("EditorLatexBlockPadding", new Thickness(2, 6));

    /// <summary>Of the reason why a formula is wrong.</summary>
    public static ThemeResource<IBrush> Error { get; } = ThemeResource.Brush("EditorLatexError", "#C0272D", "#FF9A94");

    /// <summary>Of the editor: 420.</summary>
    public static FloatingResource<double> EditorWidth { get; } = new("EditorLatexEditorWidth", 420);

    /// <summary>The most that the editor's field and its preview each take: 160.</summary>
    public static FloatingResource<double> PartHeight { get; } = new("EditorLatexPartHeight", 160);

    /// <summary>Inside the editor: 8.</summary>
    public static FloatingResource<Thickness> EditorPadding { get; } =
        new("EditorLatexEditorPadding", new Thickness(8));

    /// <summary>Between the editor's parts, and between it and its formula: 8.</summary>
    public static FloatingResource<double> Spacing { get; } = new("EditorLatexSpacing", 8);
}
