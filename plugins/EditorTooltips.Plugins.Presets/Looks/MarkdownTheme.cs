using Avalonia.Media;

namespace EditorTooltips.Plugins.Presets;

/// <summary>The colours and sizes of Markdown's blocks and spans. Each key is "Editor" and the member's name.</summary>
public static class MarkdownTheme
{
    /// <summary>The text of a link.</summary>
    public static ThemeResource<IBrush> Link { get; } = ThemeResource.Brush("EditorLink", "#2159D6", "#82ADFF");

    /// <summary>Behind code blocks, front matter and a table's source.</summary>
    public static ThemeResource<IBrush> Panel { get; } = ThemeResource.Brush("EditorPanel", "#F5F6F9", "#24272E");

    /// <summary>Behind a code span, a table's header and a missing image. It is drawn over other fills, so keep it translucent.</summary>
    public static ThemeResource<IBrush> Tint { get; } = ThemeResource.Brush("EditorTint", "#16566A94", "#22A9B7D6");

    /// <summary>Rules, table lines and the edge of a key.</summary>
    public static ThemeResource<IBrush> Hairline { get; } = ThemeResource.Brush("EditorHairline", "#DADEE6", "#3A3F4A");

    /// <summary>The bar beside a quote.</summary>
    public static ThemeResource<IBrush> QuoteBar { get; } = ThemeResource.Brush("EditorQuoteBar", "#CDD3DE", "#4A505D");

    /// <summary>The text of a quote.</summary>
    public static ThemeResource<IBrush> QuoteForeground { get; } = ThemeResource.Brush("EditorQuoteForeground", "#505867", "#B4BBC7");

    /// <summary>The bar and title of <c>[!NOTE]</c>.</summary>
    public static ThemeResource<IBrush> Note { get; } = ThemeResource.Brush("EditorNote", "#2159D6", "#82ADFF");

    /// <summary>The bar and title of <c>[!TIP]</c>.</summary>
    public static ThemeResource<IBrush> Tip { get; } = ThemeResource.Brush("EditorTip", "#19773F", "#62C98A");

    /// <summary>The bar and title of <c>[!IMPORTANT]</c>.</summary>
    public static ThemeResource<IBrush> Important { get; } = ThemeResource.Brush("EditorImportant", "#7543CC", "#BC9BF7");

    /// <summary>The bar and title of <c>[!WARNING]</c>.</summary>
    public static ThemeResource<IBrush> Warning { get; } = ThemeResource.Brush("EditorWarning", "#925F00", "#E2B14F");

    /// <summary>The bar and title of <c>[!CAUTION]</c>.</summary>
    public static ThemeResource<IBrush> Caution { get; } = ThemeResource.Brush("EditorCaution", "#C42B33", "#F98B8B");

    /// <summary>The size of each level of heading, as a part of the body's, under the keys "EditorHeading1Scale" to "EditorHeading6Scale". Default: 2 down to 0.875.</summary>
    public static IReadOnlyList<ThemeResource<double>> HeadingScales { get; } =
        [.. new[] { 2, 1.5, 1.25, 1.125, 1, 0.875 }.Select((scale, index) => new ThemeResource<double>($"EditorHeading{index + 1}Scale", scale))];

    /// <summary>The size of footnotes. Default: 0.875.</summary>
    public static ThemeResource<double> SmallScale { get; } = new("EditorSmallScale", 0.875);

    /// <summary>The size of subscripts and superscripts. Default: 0.75.</summary>
    public static ThemeResource<double> ScriptScale { get; } = new("EditorScriptScale", 0.75);

    /// <summary>For each level of a list. Default: 28.</summary>
    public static ThemeResource<double> ListIndent { get; } = new("EditorListIndent", 28);

    /// <summary>For each level of a quote. Default: 20.</summary>
    public static ThemeResource<double> QuoteIndent { get; } = new("EditorQuoteIndent", 20);

    /// <summary>Between the edge of a code block and its text. Default: 16.</summary>
    public static ThemeResource<double> PanelPadding { get; } = new("EditorPanelPadding", 16);

    /// <summary>The corners of code blocks and tables. Default: 8.</summary>
    public static ThemeResource<double> PanelCornerRadius { get; } = new("EditorPanelCornerRadius", 8);

    /// <summary>At either side of a table cell's text, and half as much above and below. Default: 12.</summary>
    public static ThemeResource<double> CellPadding { get; } = new("EditorCellPadding", 12);
}
