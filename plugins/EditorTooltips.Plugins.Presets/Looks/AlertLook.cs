using System.Collections.Frozen;
using Avalonia;
using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

internal static class AlertLook
{
    /// <summary>The side of the square that the icons are drawn in.</summary>
    private const double IconSize = 16;
    private const string Circle = "M1.25,8 A6.75,6.75 0 1 1 14.75,8 A6.75,6.75 0 1 1 1.25,8 Z";

    private static readonly FrozenDictionary<string, Kind> Kinds = new Dictionary<string, Kind>
    {
        ["NOTE"] = new(MarkdownTheme.Note, AlertWords.Note, $"{Circle} M8,7.5 V11.25 M8,4.75 V4.8"),
        ["TIP"] = new(MarkdownTheme.Tip, AlertWords.Tip, "M5.75,11.5 C5.75,9.5 3.25,8.75 3.25,6 A4.75,4.75 0 0 1 12.75,6 C12.75,8.75 10.25,9.5 10.25,11.5 Z M6.5,14.5 H9.5"),
        ["IMPORTANT"] = new(MarkdownTheme.Important, AlertWords.Important, "M1.5,1.75 H14.5 V11.75 H7.5 L4.5,14.5 V11.75 H1.5 Z M8,4.25 V6.75 M8,9.2 V9.25"),
        ["WARNING"] = new(MarkdownTheme.Warning, AlertWords.Warning, "M8,1.5 L15,14 H1 Z M8,6.25 V9.25 M8,11.6 V11.65"),
        ["CAUTION"] = new(MarkdownTheme.Caution, AlertWords.Caution, "M5.2,1.25 H10.8 L14.75,5.2 V10.8 L10.8,14.75 H5.2 L1.25,10.8 V5.2 Z M8,4.75 V8.5 M8,11.2 V11.25"),
    }.ToFrozenDictionary();

    public static ThemeResource<IBrush>? ColourOf(string? kind) => kind is null ? null : Kinds.GetValueOrDefault(kind)?.Colour;

    public static void Decorate(LineDecorations line, SyntaxNode alert)
    {
        Kind kind = Kinds[alert.Info!];
        line.Style(alert.Range, new TextStyle { Foreground = kind.Colour, FontWeight = FontWeight.SemiBold })
            .Indent(default, 1.5 * line.View.Resolve(EditorTheme.FontSize), kind);
        if (!line.IsRevealed(alert))
            line.Replace(alert.Range, line.View.Resolve(kind.Title));
        if (line.View.Options.IsRich)
            line.SkipCaret();
    }

    private sealed record Kind(ThemeResource<IBrush> Colour, ThemeResource<string> Title, string Icon) : Ornament
    {
        protected override void Draw(DrawingContext context, OrnamentArea area)
        {
            double size = area.View.Resolve(EditorTheme.FontSize);
            var pen = new Pen(area.View.Resolve(Colour), 1.5, lineCap: PenLineCap.Round, lineJoin: PenLineJoin.Round);
            using (context.PushTransform(Matrix.CreateScale(size / IconSize, size / IconSize) * Matrix.CreateTranslation(area.FirstRow.X, area.FirstRow.Center.Y - (size / 2))))
                context.DrawGeometry(null, pen, StreamGeometry.Parse(Icon));
        }
    }
}
