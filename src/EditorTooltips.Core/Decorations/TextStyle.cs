using Avalonia.Media;

namespace EditorTooltips;

/// <summary>How a range of text looks. Styles stack: what one leaves null stays as the styles before it had it.</summary>
public sealed record TextStyle
{
    /// <summary>Markup while it is shown.</summary>
    public static TextStyle Markup { get; } = new() { Foreground = EditorTheme.Muted, Underline = false, Strikethrough = false };

    /// <summary>The fixed-width face, at its size.</summary>
    public static TextStyle Monospace { get; } = new() { FontFamily = EditorTheme.MonospaceFont, Scale = EditorTheme.MonospaceScale };

    /// <summary>The colour of the letters.</summary>
    public ThemeResource<IBrush>? Foreground { get; init; }

    /// <summary>A rounded box behind the range.</summary>
    public ThemeResource<IBrush>? Background { get; init; }

    /// <summary>A hairline around that box.</summary>
    public ThemeResource<IBrush>? Border { get; init; }

    /// <summary>The face.</summary>
    public ThemeResource<FontFamily>? FontFamily { get; init; }

    /// <summary>Multiplies the size around it.</summary>
    public ThemeResource<double>? Scale { get; init; }

    /// <summary>The weight.</summary>
    public FontWeight? FontWeight { get; init; }

    /// <summary>Upright or italic.</summary>
    public FontStyle? FontStyle { get; init; }

    /// <summary>False takes an outer style's underline off.</summary>
    public bool? Underline { get; init; }

    /// <summary>Underlines in this shape, whatever <see cref="Underline"/> is left at.</summary>
    public UnderlineStyle? UnderlineStyle { get; init; }

    /// <summary>The colour of the underline. Default: that of the letters.</summary>
    public ThemeResource<IBrush>? UnderlineBrush { get; init; }

    /// <summary>False takes an outer style's line off.</summary>
    public bool? Strikethrough { get; init; }

    /// <summary>For subscript and superscript. It does not change the size.</summary>
    public BaselineAlignment? Baseline { get; init; }
}
