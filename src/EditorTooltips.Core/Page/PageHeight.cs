using System.Diagnostics;
using Avalonia;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Finds the height of a page without building it: each passage is wrapped, and then let go.</summary>
internal sealed class PageHeight(ViewState shown, PassageDecorator decorator, ThemeCache theme)
{
    private TextSnapshot? _text;

    /// <returns>Null if only the page itself can tell.</returns>
    public double? Measure(Rect column)
    {
        // A text that changes, as a reply does, may go on so. The page wraps only what has changed.
        _text ??= shown.Document.Text;
        if (_text != shown.Document.Text || shown.IsClosed)
            return null;

        double height = 0;
        for (int start = 0; ;)
        {
            (List<Decoration> decorations, int length) = decorator.Decorate(start, column.Width);
            if (length > CellLayout.LongText || decorations.Exists(HasControl))
                return null;

            height += HeightOf(shown.Document.GetText(start, start + length), [.. decorations], column);
            if (start + length == shown.Document.Length)
                return height;
            start = NextLineAfter(start + length);
        }
    }

    /// <summary>A control has its styles, and so its size, only in a window.</summary>
    private static bool HasControl(Decoration decoration) => decoration is ShownWidget;

    private double HeightOf(string source, Decoration[] decorations, Rect column)
    {
        var plan = new PassagePlan(theme, decorations, column);
        var layout = new PassageLayout(source, plan, column, theme.Body.Size, (_, _, _) => throw new UnreachableException());
        foreach (CellLayout cell in layout.Cells)
            cell.Release();
        return layout.Height;
    }

    private int NextLineAfter(int end) => end + (shown.Document.GetText(end, Math.Min(end + 2, shown.Document.Length)) == "\r\n" ? 2 : 1);
}
