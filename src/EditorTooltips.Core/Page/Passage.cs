using Avalonia;
using Avalonia.Media;
using Avalonia.Media.TextFormatting;
using AvaloniaEdit.Document;
using AvaloniaEdit.Rendering;

namespace EditorTooltips;

/// <summary>
/// The unit of layout: one source line, or several that flow or fold together. It is the only element of its visual
/// line and draws it all, since AvaloniaEdit's own wrapping has no hanging indents, no columns and no hidden text
/// without a caret stop.
/// </summary>
internal sealed class Passage(VisualLine visual, int length, Decoration[] decorations, PassageLayout layout, PassageArt art)
    : VisualLineElement(1, length)
{
    private (ITextSourceVersion? Version, int Offset) _start;

    public VisualLine Visual { get; } = visual;

    public Decoration[] Decorations { get; } = decorations;

    public PassageLayout Layout { get; } = layout;

    public PassageArt Art { get; } = art;

    /// <summary>AvaloniaEdit climbs its tree of lines to find an offset, so it is asked once for each version of the text.</summary>
    public int Start
    {
        get
        {
            if (_start.Version != Visual.Document.Version)
                _start = (Visual.Document.Version, Visual.StartOffset);
            return _start.Offset;
        }
    }

    public int End => Start + DocumentLength;

    public override TextRun CreateTextRun(int startVisualColumn, ITextRunConstructionContext context) =>
        new Run(this, context.GlobalTextRunProperties);

    private sealed class Run(Passage passage, TextRunProperties properties) : DrawableTextRun
    {
        public override TextRunProperties Properties => properties;

        // Narrow, so that it never wraps. Nothing clips what it draws.
        public override Size Size => new(1, passage.Layout.Height);

        public override double Baseline => passage.Layout.Height / 2;

        public override void Draw(DrawingContext drawingContext, Point origin) => passage.Art.Draw(drawingContext);
    }
}
