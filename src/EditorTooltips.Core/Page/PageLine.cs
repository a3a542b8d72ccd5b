using Avalonia;
using Avalonia.Media;
using Avalonia.Media.TextFormatting;
using AvaloniaEdit.Rendering;

namespace EditorTooltips;

/// <summary>
/// The only element of a visual line: one run that draws a whole <see cref="LineLayout"/>. AvaloniaEdit's own wrapping
/// has no hanging indents, no columns and no hidden text without a caret stop, and gives up past 3,000 characters.
/// </summary>
internal sealed class PageLine(VisualLine visual, int length, Decoration[] decorations, LineLayout layout) : VisualLineElement(1, length)
{
    public VisualLine Visual { get; } = visual;

    public Decoration[] Decorations { get; } = decorations;

    public LineLayout Layout { get; } = layout;

    public int Start => Visual.StartOffset;

    /// <summary>The end of the last line that is folded into this one.</summary>
    public int End => Visual.LastDocumentLine.EndOffset;

    public override TextRun CreateTextRun(int startVisualColumn, ITextRunConstructionContext context) => new Run(Layout, context.GlobalTextRunProperties);

    private sealed class Run(LineLayout layout, TextRunProperties properties) : DrawableTextRun
    {
        public override TextRunProperties Properties => properties;

        // Narrow, so that it never wraps. Nothing clips what it draws.
        public override Size Size => new(1, layout.Height);

        public override double Baseline => layout.Height / 2;

        public override void Draw(DrawingContext drawingContext, Point origin) => layout.Draw(drawingContext);
    }
}
