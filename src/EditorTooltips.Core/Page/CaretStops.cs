using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>A cell that takes the caret, in its passage. Its positions are in document offsets.</summary>
internal readonly record struct Stop(Passage Passage, CellLayout Cell)
{
    public SourceRange Range => Passage.Layout.Plan.Whole is { } whole && IsWhole ? Shift(new(whole.From, whole.To)) : Shift(new(Cell.Text.From, Cell.Text.To));

    public bool IsWhole => Cell.Place.Kind == PlaceKind.WholeBlock;

    public CaretPosition First => new(Range.From, Place: Cell.Place);

    public CaretPosition Last => new(Range.To, Place: Cell.Place);

    /// <summary>A position of the cell, in the document.</summary>
    public CaretPosition Of(CaretPosition inCell) => inCell.Shift(Passage.Start) with { Place = Cell.Place };

    public CaretPosition Hit(int row, double x) => Of(Cell.Hit(row, x));

    public int IndexOf(int offset) => Cell.Text.IndexOf(offset - Passage.Start);

    public SourceRange? CharacterAfter(int offset) => Cell.Text.CharacterAfter(offset - Passage.Start) is { } range ? Shift(range) : null;

    public SourceRange? CharacterBefore(int offset) => Cell.Text.CharacterBefore(offset - Passage.Start) is { } range ? Shift(range) : null;

    public SourceRange? AtomAt(int offset) => Cell.Text.AtomAt(offset - Passage.Start) is { } range ? Shift(range) : null;

    /// <summary>The source of the visible text between two indices, without the markup hidden at its edges.</summary>
    public SourceRange SourceOf(int start, int end) => Shift(new SourceRange(Cell.Text.OffsetBefore(start), Cell.Text.OffsetAfter(end)));

    /// <summary>All the offsets that look like the same place as one, because only hidden source lies between them.</summary>
    public SourceRange SamePlace(int offset) =>
        new(CharacterBefore(offset)?.To ?? Range.From, CharacterAfter(offset)?.From ?? Range.To);

    private SourceRange Shift(SourceRange range) => new(range.From + Passage.Start, range.To + Passage.Start);
}

/// <summary>Walks the places where the caret can be, across passages.</summary>
/// <param name="before">Gives the passage above one, or null where the walk ends.</param>
/// <param name="after">The same below.</param>
internal sealed class CaretStops(Func<Passage, Passage?> before, Func<Passage, Passage?> after)
{
    public Stop? After(Stop stop) => Following(stop.Passage).SkipWhile(other => other != stop).Skip(1).Cast<Stop?>().FirstOrDefault();

    public Stop? Before(Stop stop) => Preceding(stop.Passage).SkipWhile(other => other != stop).Skip(1).Cast<Stop?>().FirstOrDefault();

    /// <summary>The stops from a passage's first on.</summary>
    public IEnumerable<Stop> Following(Passage? passage)
    {
        for (; passage is not null; passage = after(passage))
        {
            foreach (CellLayout cell in passage.Layout.Stops)
                yield return new Stop(passage, cell);
        }
    }

    /// <summary>The stops from a passage's last back.</summary>
    public IEnumerable<Stop> Preceding(Passage? passage)
    {
        for (; passage is not null; passage = before(passage))
        {
            foreach (CellLayout cell in passage.Layout.Stops.Reverse())
                yield return new Stop(passage, cell);
        }
    }

    /// <summary>The stop that holds a caret, or else the nearest that can. Code may put a caret anywhere, even in mere spacing.</summary>
    public (Stop Stop, CaretPosition Caret) Nearest(Passage passage, CaretPosition caret)
    {
        PassageLayout layout = passage.Layout;
        if (layout.StopOf(caret.Shift(-passage.Start)) is { } cell)
            return (new Stop(passage, cell), caret with { Place = cell.Place });

        // In a prefix, or in the padding of a table's cell, the caret belongs to the text beside it.
        if (!layout.Plan.SkipsCaret && layout.Plan.Whole is null)
        {
            Stop beside = layout.Cells.Select(text => new Stop(passage, text)).MinBy(text => Distance(text.Range, caret.Offset));
            return (beside, caret.Offset < beside.Range.From ? beside.First : beside.Last);
        }

        Stop? above = Preceding(passage).Where(stop => !stop.IsWhole && stop.Range.To <= caret.Offset).Cast<Stop?>().FirstOrDefault();
        Stop? below = Following(passage).Where(stop => !stop.IsWhole && stop.Range.From >= caret.Offset).Cast<Stop?>().FirstOrDefault();
        if (below is { } next && (above is not { } previous || Distance(next.Range, caret.Offset) <= Distance(previous.Range, caret.Offset)))
            return (next, next.First);

        return above is { } last ? (last, last.Last) : (new Stop(passage, layout.Cells[^1]), caret);
    }

    private static int Distance(SourceRange range, int offset) => Math.Max(range.From - offset, offset - range.To);
}
