using Avalonia;
using Avalonia.Controls;
using EditorTooltips.Documents;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>Text as a virtual element: one rectangle for each row, cut to what is visible. It needs no disposing.</summary>
public sealed class TextAnchor : IVirtualElement
{
    private readonly EditorView _view;
    private EditTrail? _moment;
    private SourceRange? _range;
    private int? _rowOffset;

    /// <param name="view">The editor.</param>
    /// <param name="range">As it was at <paramref name="moment"/>.</param>
    /// <param name="moment">Null for the selection.</param>
    /// <param name="rowOffset">If given, only the row of this character counts.</param>
    internal TextAnchor(EditorView view, SourceRange? range, EditTrail? moment, int? rowOffset = null) =>
        (_view, _range, _moment, _rowOffset) = (view ?? throw new ArgumentNullException(nameof(view)), range, moment, rowOffset);

    /// <summary>Where the text is now; null once all of it has been deleted.</summary>
    public SourceRange? Range
    {
        get
        {
            for (; _moment?.Next is ({ } changes, { } later); _moment = later)
            {
                _range = _range is { } range ? changes.Map(range) : null;
                _rowOffset = _rowOffset is { } offset ? changes.Map(offset) : null;
            }

            return _moment is null ? _view.State.Selection.Range : _range;
        }
    }

    /// <summary>The editor's control.</summary>
    public Control Context => _view.Control;

    /// <summary>Whatever is selected at the time, or the caret.</summary>
    public static TextAnchor OfSelection(EditorView view) => new(view, null, null);

    /// <summary>A range of the present text, which moves with later edits.</summary>
    public static TextAnchor Of(EditorView view, SourceRange range)
    {
        ArgumentNullException.ThrowIfNull(view);
        if (range.From < 0 || range.To < range.From || range.To > view.State.Document.Length)
            throw new ArgumentOutOfRangeException(nameof(range), $"The range {range} does not lie in the text, which has {view.State.Document.Length} characters.");
        return new TextAnchor(view, range, EditTrail.Now(view));
    }

    /// <summary>The rectangle around the visible rows; with none, the editor's origin.</summary>
    public Rect GetBounds() => VirtualElement.FromRects(Context, GetClientRects()).GetBounds();

    /// <summary>The visible rows from the top; none while the text is out of sight.</summary>
    public IReadOnlyList<Rect> GetClientRects()
    {
        if (Range is not { } range)
            return [];

        IReadOnlyList<Rect> rows = _view.GetRects(range);
        if (rows.Count > 1 && _rowOffset is { } offset && range.Contains(offset) && _view.GetRects(new SourceRange(offset, offset + 1)) is [var character, ..])
            rows = [rows.MinBy(row => Math.Abs(row.Center.Y - character.Center.Y))];
        return VisibleArea.Cut(Context, rows);
    }
}
