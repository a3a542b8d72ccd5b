using System.Runtime.CompilerServices;
using Avalonia;
using Avalonia.Media;
using CSharpMath.Atom;
using CSharpMath.Avalonia;

namespace EditorTooltips.Plugins.Latex;

/// <summary>
/// A formula that has been laid out, or the reason why it cannot be. Only this class names the library.
/// </summary>
internal sealed class Typeset
{
    private const double PointsInPixel = 0.75;

    private static readonly Lazy<Task> Warm = new(() => Task.Run(() => new Typeset(@"\frac{x}{2}", true, 16, "")));

    /// <summary>Its type is not named here, or the library would load with this class.</summary>
    private readonly object? _painter;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Typeset(string tex, bool isDisplayed, double fontSize, string tooComplex)
    {
        FontSize = fontSize;
        if (TexLimits.AreExceededBy(tex))
        {
            Error = tooComplex;
            return;
        }

        try
        {
            var painter = new MathPainter
            {
                DisplayErrorInline = false,
                FontSize = (float)(fontSize * PointsInPixel),
                LineStyle = isDisplayed ? LineStyle.Display : LineStyle.Text,
                LaTeX = TexDialect.Translate(tex),
            };
            System.Drawing.RectangleF bounds = painter.Measure();
            (_painter, Size, Ascent) =
                (painter, new Size(Math.Max(0, bounds.Width), Math.Max(0, bounds.Height)), -bounds.Y);

            // The lines after the first point into the translated source.
            Error = painter.ErrorMessage?.Split('\n')[0].Replace("Error: ", "", StringComparison.Ordinal).Trim();
            Error ??= TexLimits.AreExceededBy(Size) ? tooComplex : null;
        }
        catch (Exception error)
        {
            // Its parser takes some formulas that its typesetter then throws on.
            Error = error.Message;
        }
    }

    /// <summary>
    /// Starts loading the library and its fonts, which takes most of a second. Make no other before it ends.
    /// </summary>
    public static Task Loading => Warm.Value;

    public double FontSize { get; }

    public Size Size { get; }

    /// <summary>From its top to its baseline.</summary>
    public double Ascent { get; }

    public string? Error { get; }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Draw(DrawingContext context, Color colour)
    {
        var painter = (MathPainter)_painter!;
        painter.TextColor = colour;
        painter.Draw(new AvaloniaCanvas(context, Size), 0, (float)Ascent);
    }
}
