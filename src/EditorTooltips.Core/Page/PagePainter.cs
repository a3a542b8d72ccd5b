using Avalonia;
using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Draws all that lies under the text: the page, line and span backgrounds, the selection and the placeholder.</summary>
internal static class PagePainter
{
    /// <summary>The stub that shows a selected line ending.</summary>
    private const double LineEndWidth = 6;

    public static void Paint(DrawingContext context, EditorView view, PageView page)
    {
        context.FillRectangle(view.Resolve(EditorTheme.Background), new Rect(page.Bounds.Size));
        TextSelection selection = view.State.Selection;
        foreach (PageLine line in page.Visible.Where(line => line.Layout.Fills.Count > 0))
        {
            using (context.PushTransform(Matrix.CreateTranslation(0, page.TopOf(line))))
            {
                foreach (Fill fill in line.Layout.Fills)
                    context.DrawRectangle(fill.Brush, fill.Pen, fill.Shape);
            }
        }

        IBrush brush = view.Resolve(view.HasFocus ? EditorTheme.Selection : EditorTheme.InactiveSelection);
        foreach (PageLine line in page.Visible.Where(line => !selection.IsEmpty && line.Start < selection.To && line.End >= selection.From))
        {
            var down = new Vector(0, page.TopOf(line));
            foreach (Rect box in line.Layout.Boxes(selection.From - line.Start, selection.To - line.Start, -down.Y, page.Bounds.Height - down.Y))
                context.FillRectangle(brush, box.Translate(down));
            if (selection.To > line.End)
                context.FillRectangle(brush, line.Layout.CaretRow(new CaretPosition(line.End - line.Start), 0, out _).WithWidth(LineEndWidth).Translate(down));
        }

        if (view.State.Document.Length == 0 && !view.IsComposing && view.Options.Placeholder is { Length: > 0 } placeholder && page.Visible.FirstOrDefault() is { } first)
        {
            Rect row = first.Layout.CaretRow(default, 0, out double baseline);
            FormattedText text = view.Format(placeholder, TextStyle.Markup);
            text.MaxTextWidth = page.Lines.Column.Width;
            context.DrawText(text, new Point(row.X, baseline - text.Baseline));
        }
    }
}
