using Avalonia.Media;
using Avalonia.Media.TextFormatting;

namespace EditorTooltips;

/// <summary>A stack of text styles, merged and turned into what the text formatter needs. Equal stacks are one object.</summary>
internal sealed class ResolvedStyle
{
    /// <summary>Source must look like what was typed: no arrow for "->", and no raised "*".</summary>
    private static readonly FontFeatureCollection NoAlternates = [new FontFeature { Tag = "calt", Value = 0 }];

    private readonly ThemeCache _theme;
    private readonly TextStyle _style;
    private readonly FontFamily _bodyFamily;
    private readonly Dictionary<TextStyle, ResolvedStyle> _derived = [];

    public ResolvedStyle(ThemeCache theme, TextStyle style, FontFamily bodyFamily, double size)
    {
        _theme = theme;
        _style = style;
        _bodyFamily = bodyFamily;
        Size = size;

        var typeface = new Typeface(style.FontFamily is { } family ? theme.Get(family) : bodyFamily, style.FontStyle ?? FontStyle.Normal, style.FontWeight ?? FontWeight.Normal);
        Properties = new GenericTextRunProperties(
            typeface,
            size,
            LinesOf(style, theme),
            theme.Get(style.Foreground ?? EditorTheme.Foreground),
            baselineAlignment: style.Baseline ?? BaselineAlignment.Baseline,
            fontFeatures: NoAlternates);

        var metrics = new TextMetrics(typeface.GlyphTypeface, size);
        Ascent = -metrics.Ascent;
        Descent = metrics.Descent;
    }

    public TextRunProperties Properties { get; }

    public double Size { get; }

    public double Ascent { get; }

    public double Descent { get; }

    public ResolvedStyle With(TextStyle over)
    {
        if (_derived.TryGetValue(over, out ResolvedStyle? known))
            return known;

        // A wave is drawn by the passage, and leaves the straight line as it is.
        bool isWavy = over.UnderlineStyle == UnderlineStyle.Wavy;
        bool? underline = over.UnderlineStyle == UnderlineStyle.Straight ? true : over.Underline;
        var merged = new TextStyle
        {
            Foreground = over.Foreground ?? _style.Foreground,
            FontFamily = over.FontFamily ?? _style.FontFamily,
            FontWeight = over.FontWeight ?? _style.FontWeight,
            FontStyle = over.FontStyle ?? _style.FontStyle,
            Underline = isWavy ? _style.Underline : underline ?? _style.Underline,
            UnderlineBrush = isWavy ? _style.UnderlineBrush : over.UnderlineBrush ?? _style.UnderlineBrush,
            Strikethrough = over.Strikethrough ?? _style.Strikethrough,
            Baseline = over.Baseline ?? _style.Baseline,
            Scale = over.Scale ?? _style.Scale,
        };

        // Code inside code, or small inside small, shrinks only once.
        double scale = over.Scale is { } factor && factor != _style.Scale ? _theme.Get(factor) : 1;
        return _derived[over] = new ResolvedStyle(_theme, merged, _bodyFamily, Math.Max(1, Size * scale));
    }

    private static TextDecorationCollection? LinesOf(TextStyle style, ThemeCache theme)
    {
        TextDecorationCollection? struck = style.Strikethrough == true ? TextDecorations.Strikethrough : null;
        if (style.Underline != true)
            return struck;

        TextDecoration underline = Underline(style.UnderlineBrush is { } brush ? theme.Get(brush) : null);
        return struck is null ? [underline] : [underline, .. struck];
    }

    /// <summary>Lower than the font's own, which makes a g look like a q.</summary>
    private static TextDecoration Underline(IBrush? brush) => new()
    {
        Location = TextDecorationLocation.Underline,
        Stroke = brush,
        StrokeOffset = 0.06,
        StrokeOffsetUnit = TextDecorationUnit.FontRenderingEmSize,
    };
}
