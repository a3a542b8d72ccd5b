using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Draws the selection and the placeholder. While there is neither, a key costs it nothing.</summary>
internal sealed class SelectionLayer(PageView page, ViewState shown, ThemeCache theme) : Control
{
    /// <summary>The stub that shows a selected line ending.</summary>
    private const double LineEndWidth = 6;

    /// <summary>How far the selection reaches around a picture or a block, which would otherwise cover it.</summary>
    private const double Halo = 3;

    private bool _isBlank = true;

    private IBrush SelectionBrush => theme.Get(shown.HasFocus ? EditorTheme.Selection : EditorTheme.InactiveSelection);

    public void Update()
    {
        bool wasBlank = _isBlank;
        _isBlank = shown.Selection.IsEmpty && shown.Document.Length > 0;
        if (!wasBlank || !_isBlank)
            InvalidateVisual();
    }

    public override void Render(DrawingContext context)
    {
        foreach (Passage passage in page.Visible)
        {
            if (!IsSelected(passage))
                continue;

            using DrawingContext.PushedState moved = context.PushTransform(Matrix.CreateTranslation(0, page.TopOf(passage)));
            using DrawingContext.PushedState? cut = passage.Art.Clip is { } clip ? context.PushClip(clip) : null;
            PaintSelection(context, passage);
        }

        PaintPlaceholder(context);
    }

    private bool IsSelected(Passage passage)
    {
        TextSelection selection = shown.Selection;
        bool overlaps = !selection.IsEmpty && passage.Start < selection.To && passage.End >= selection.From;
        return overlaps && !passage.Layout.Plan.DrawsOwnSelection;
    }

    private void PaintSelection(DrawingContext context, Passage passage)
    {
        PassageLayout layout = passage.Layout;
        (int from, int to) = (shown.Selection.From - passage.Start, shown.Selection.To - passage.Start);
        double radius = theme.Get(EditorTheme.SpanCornerRadius);
        if (layout.Plan.Whole is { } whole)
        {
            if (from <= whole.From && whole.To <= to)
                context.DrawRectangle(SelectionBrush, null, new RoundedRect(layout.Body.Inflate(new Thickness(Halo, 0)), radius));
            return;
        }

        double top = page.TopOf(passage);
        foreach (Rect box in layout.Boxes(from, to, -top, page.Bounds.Height - top))
            context.FillRectangle(SelectionBrush, box);
        foreach ((Control _, Rect bounds, int offset) in layout.Widgets())
        {
            if (offset >= from && offset < to)
                context.DrawRectangle(null, new Pen(SelectionBrush, Halo), new RoundedRect(bounds.Inflate(Halo / 2), radius));
        }

        int end = passage.End - passage.Start;
        if (to > end && !layout.Plan.SkipsCaret && !layout.IsGrid)
        {
            Rect row = layout.CaretRow(new CaretPosition(end), 0, out _);
            double x = layout.Plan.IsRightToLeft ? row.X - LineEndWidth : row.X;
            context.FillRectangle(SelectionBrush, row.WithX(x).WithWidth(LineEndWidth));
        }
    }

    private void PaintPlaceholder(DrawingContext context)
    {
        bool isEmpty = shown.Document.Length == 0 && shown.Composition is null;
        if (!isEmpty || shown.Options.Placeholder is not { Length: > 0 } placeholder || page.Visible.FirstOrDefault() is not { } first)
            return;

        Rect row = first.Layout.CaretRow(default, 0, out double baseline);
        FormattedText text = theme.Format(placeholder, TextStyle.Markup);
        text.MaxTextWidth = page.Passages.Column.Width;
        context.DrawText(text, new Point(row.X, baseline - text.Baseline));
    }
}
