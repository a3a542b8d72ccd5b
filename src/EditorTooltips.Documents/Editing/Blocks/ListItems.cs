using System.Globalization;

namespace EditorTooltips.Documents;

/// <summary>Reads and rewrites the markers of list items, and keeps their further lines indented to match.</summary>
internal static class ListItems
{
    public const string EmptyBox = "[ ] ";

    private const int HighestNumber = 999_999_999;

    public static string MarkerOf(SyntaxNode item) => item.Document.Text.GetText(item.Markup[0]);

    /// <summary>The marker of the item after one with this marker: the same bullet, or the next number with as many digits at least.</summary>
    public static string Following(string marker) => marker.Length == 1
        ? marker
        : Math.Min(HighestNumber, int.Parse(marker.AsSpan(..^1), CultureInfo.InvariantCulture) + 1).ToString(CultureInfo.InvariantCulture).PadLeft(marker.Length - 1, '0') + marker[^1];

    /// <summary>The marker that starts a list of the same kind.</summary>
    public static string Starting(string marker) => marker.Length == 1 ? marker : "1" + marker[^1];

    /// <summary>Its place among a line's prefixes.</summary>
    public static int DepthOf(SyntaxNode item) => item.Parent is not { } parent ? 0 : DepthOf(parent) + (parent.Type == Nodes.List ? 0 : 1);

    public static SyntaxNode? Sibling(SyntaxNode item, bool next)
    {
        MarkdownDocument document = item.Document;
        SourceLine? line = document.LineAt(next ? item.Range.To : item.From);
        do
            line = next ? document.LineAfter(line) : document.LineBefore(line);
        while (line is { IsBlank: true });
        return line?.Prefixes.ElementAtOrDefault(DepthOf(item))?.Node is { } other && other.Parent == item.Parent ? other : null;
    }

    /// <summary>Gives an item another marker, and returns by how much its further lines are now indented.</summary>
    /// <param name="draft">Gets the edits.</param>
    /// <param name="item">What is changed.</param>
    /// <param name="marker">A bullet, or a number with its full stop or bracket.</param>
    /// <param name="box">By default it keeps its task box; an empty text takes that off.</param>
    /// <param name="isFlush">Whether the spaces before the marker go.</param>
    public static int SetMarker(BlockDraft draft, SyntaxNode item, string marker, string? box = null, bool isFlush = false)
    {
        int depth = DepthOf(item);
        LineHead first = draft.HeadOf(draft.Document.LineAt(item.From));
        string old = first.Parts[depth];
        int lead = old.Length - old.TrimStart().Length;
        string opening = old[..(isFlush ? 0 : lead)] + marker + old[(lead + item.Markup[0].Length)..item.Indent];
        first.Parts[depth] = opening + (box ?? old[item.Indent..]);
        if (opening.Length != item.Indent)
        {
            // A lazy line stays one under a wider marker. Indented, its text could start a block.
            bool Follows(SourceLine line) => opening.Length < item.Indent || line.Block is null || !line.Prefixes[depth].Range.IsEmpty || box is not null || isFlush;
            foreach (SourceLine line in draft.Document.LinesIn(item.Range).Skip(1).Where(Follows))
                draft.HeadOf(line).Parts[depth] = new string(' ', opening.Length);
        }

        return opening.Length;
    }

    /// <summary>Numbers the items after one, from a marker on. Bullets stay as they are. Call it after any other change to their lines.</summary>
    public static void RenumberAfter(BlockDraft draft, SyntaxNode item, string marker)
    {
        if (marker.Length > 1)
            Renumber(draft, Sibling(item, next: true), marker);
    }

    /// <summary>Like <see cref="RenumberAfter"/>, starting with the item itself.</summary>
    public static void Renumber(BlockDraft draft, SyntaxNode? first, string marker)
    {
        int depth = first is null ? 0 : DepthOf(first);
        for (SyntaxNode? item = first; item is not null;)
        {
            if (item.Markup[0].Length != marker.Length || draft.HasHeadAt(item.From))
                SetMarker(draft, item, marker);
            else
                draft.Add(TextEdit.Between(item.From, MarkerOf(item), marker));
            marker = Following(marker);
            item = new NumberRun(draft, item).Continue(item.From, ref marker) is { } last ? Sibling(draft.Document.LineAt(last).Prefixes[depth].Node, next: true) : null;
        }
    }

    /// <summary>Takes the task box off a line that is to hold something other than a paragraph.</summary>
    public static void DropBox(BlockDraft draft, SourceLine line)
    {
        if (line.Prefixes is [.., { TaskBox: not null, Node: var item }])
            SetMarker(draft, item, MarkerOf(item), box: "");
    }

    /// <summary>Leaves an item's blocks in the container of its list.</summary>
    public static void Unwrap(BlockDraft draft, SyntaxNode item)
    {
        int depth = DepthOf(item);
        List<SourceLine> lines = [.. draft.Document.LinesIn(item.Range)];
        foreach (SourceLine line in lines)
            draft.HeadOf(line).Parts[depth] = "";
        draft.Isolate(lines[0], lines[^1]);
        if (Sibling(item, next: true) is not null && draft.Document.LineAfter(lines[^1]) is { IsBlank: false } next)
            draft.Separate(next, always: true);
    }
}
