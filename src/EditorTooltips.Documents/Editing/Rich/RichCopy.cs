namespace EditorTooltips.Documents;

/// <summary>
/// Writes a selection as Markdown that reads the same on its own. <see cref="CopiedBlocks"/> reads it again, and goes
/// by its edges: a last line ending means whole blocks, and an empty first or last block means that only the break
/// between two blocks was selected there.
/// </summary>
internal sealed class RichCopy
{
    /// <summary>A hard break at a copy's edge, where Markdown has no other way to write one.</summary>
    public const string EdgeBreak = "<br>";

    /// <summary>A space straight after a block's marker, where a plain one would be part of that.</summary>
    public const string EdgeSpace = "&#32;";

    private readonly MarkdownDocument _document;
    private readonly SourceRange _range;
    private readonly BlockList _list;
    private readonly List<Leaf> _leaves;

    private RichCopy(MarkdownDocument document, SourceRange range)
    {
        (_document, _range) = (document, range);
        _list = new BlockList(document, range);
        _leaves = _list.Leaves[_list.Leaves.IndexOf(_list.First)..(_list.Leaves.IndexOf(_list.Last) + 1)];
    }

    private Leaf First => _leaves[0];

    private Leaf Last => _leaves[^1];

    public static string Of(MarkdownDocument document, SourceRange range)
    {
        SyntaxNode? block = RichEdits.BlockAt(document, range.From);
        if (block is not null && block.Range.Contains(range) && ReadmeHtml.PartsOf(block) is { } parts)
            return RichHtml.Copy(block, parts, range) + (range == block.Range ? document.LineEnding : "");
        if (RichHtml.EdgeWithin(document, range) is { } edge)
            return Of(document, range with { To = edge }) + Of(document, range with { From = edge });
        if (block is not null && block.Type == Nodes.CodeBlock && RichCode.TextOf(block).Contains(range))
            return string.Join(document.LineEnding, VisibleText.VerbatimLines(block, range));
        if (range.IsEmpty || range.Length == document.Length)
            return document.Text.GetText(range);

        range = WithSpaceThatCutDrops(document, range);
        SyntaxNode? cell = TextBlocks.At(document, range.From);
        return cell?.Type == Nodes.TableCell && cell.Range.Contains(range)
            ? Spell(document, Selected(RichText.Read(cell, range.To, range.From), range), level: 0)
            : new RichCopy(document, range).Write();
    }

    /// <summary>A leaf's source, without the prefixes of its quotes and items.</summary>
    public static string[] LinesOf(Leaf leaf)
    {
        if (leaf.Node is not { } node)
            return [""];
        MarkdownDocument document = node.Document;
        return [.. document.LinesIn(node.Range).Select(line =>
            new LineHead(document, line).Indentation + document.GetText(line.ContentStart, line.Range.To))];
    }

    public static bool IsIndentedCode(Leaf leaf) => leaf.Type == Nodes.CodeBlock && !leaf.Node!.IsFenced;

    /// <summary>
    /// Deleting a block's first word can take the space after it too, which a paste then has to bring.
    /// </summary>
    private static SourceRange WithSpaceThatCutDrops(MarkdownDocument document, SourceRange range)
    {
        if (SpaceAt(document, range.To) is not { } space || TextBlocks.HasTextBefore(document, range.From))
            return range;
        DocumentEdit cut = RichEdits.Type(document, new TextSelection(range.From, range.To), "", []);
        return SpaceAt(document.Apply(cut.Changes), cut.Selection.Head) is null ? range with { To = space.To } : range;
    }

    private static SourceRange? SpaceAt(MarkdownDocument document, int offset) =>
        RichEdits.BlockAt(document, offset) is { } block && RichLines.IsText(block) ? RichText.SpaceAt(block, offset) : null;

    private static RichText Selected(RichText text, SourceRange range)
    {
        (int from, int to) = text.IndicesOf(range);
        return text.Slice(from, to);
    }

    /// <summary>Writes a part of a block's text as a paragraph of its own, or as a heading of some level.</summary>
    private static string Spell(MarkdownDocument document, RichText text, int level, bool followsMarker = false)
    {
        int from = 0, to = text.Count;
        while (from < to && IsBareRoom(from))
            from++;
        while (from < to && IsBareRoom(to - 1))
            to--;

        string marker = level > 0 ? new string('#', level) + " " : "";
        MarkdownDocument scratch = document.ParseFragment(marker + "x");
        var place = new SourceRange(marker.Length, marker.Length + 1);
        RichText moved = WithBarePipes(text.Slice(from, to)).MoveTo(scratch, place, keepsPrefixes: false);
        string words = scratch.Apply(moved.Spell().Changes).ToString()[marker.Length..];
        return marker + Room(0, from, followsMarker || level > 0 ? EdgeSpace : " ") + words + Room(to, text.Count, " ");

        // A space in code or a link is written inside that.
        bool IsBareRoom(int index) => TextLayout.IsEmptyRoom(text.Atoms[index])
            && !text.Spans.Exists(span => span.Covers(index) && !span.IsEmphasis);

        string Room(int start, int end, string space) =>
            string.Concat(text.Atoms[start..end].Select(atom => atom.Kind == AtomKind.HardBreak ? EdgeBreak : space));
    }

    /// <summary>Only a cell needs the backslash before a pipe. In code anywhere else it would show.</summary>
    private static RichText WithBarePipes(RichText text)
    {
        if (!text.Inline.IsCell)
            return text;
        List<Atom> atoms = text.Atoms.ConvertAll(
            atom => atom.Visible == "|" ? atom with { Kind = AtomKind.Text, Written = "|" } : atom);
        return text with { Inline = text.Inline with { Atoms = atoms } };
    }

    private string Write()
    {
        if (_leaves is [{ IsText: true } only])
            return PastedLines.LineBreak().Replace(Spell(_document, SelectedIn(only), level: 0), _document.LineEnding);

        bool startsWhole = First.IsText ? !HasTextBeforeRange(First) : _range.From <= First.Node!.From;
        DropSharedFrames(keepsOpened: startsWhole);
        bool endsAtNextBlock = _leaves.Count > 1 && HasNothingSelected(Last) && (startsWhole || !Last.IsText);
        if (endsAtNextBlock)
            _leaves.Remove(Last);
        if (IsCutThrough(First) || IsCutThrough(Last))
            return TextEdits.Copy(_document, _range);

        bool isWhole = startsWhole && (endsAtNextBlock || (IsClosedAndWhole(First) && IsClosedAndWhole(Last)));
        return string.Join(_document.LineEnding, WriteLines()) + (isWhole ? _document.LineEnding : "");
    }

    private RichText TextOf(Leaf leaf) =>
        leaf.Node is { } node ? RichText.Read(node, leaf == Last ? _range.To : null) : RichText.Empty(_document);

    private RichText SelectedIn(Leaf leaf) => Selected(TextOf(leaf), _range);

    private bool HasTextBeforeRange(Leaf leaf) =>
        TextOf(leaf).Atoms.Exists(atom => !atom.IsBlank && atom.Source.To <= _range.From);

    private bool HasNothingSelected(Leaf leaf) =>
        leaf.IsText ? SelectedIn(leaf).IsEmpty : _range.To <= RichLines.TextInClosed(leaf.Node!).From;

    private bool IsClosedAndWhole(Leaf leaf) => !leaf.IsText && _range.Contains(leaf.Node!.Range);

    /// <summary>A part of a table or a chip is no block of its own, as a part of code or text is.</summary>
    private bool IsCutThrough(Leaf leaf) =>
        !leaf.IsText && leaf.Type != Nodes.CodeBlock && !_range.Contains(RichLines.TextInClosed(leaf.Node!));

    /// <summary>
    /// Leaves out the quotes and items around all of the selection, but for those that it starts with.
    /// </summary>
    private void DropSharedFrames(bool keepsOpened)
    {
        int shared = First.Frames.Take(First.SharedDepth(Last)).Count(frame => !(keepsOpened && IsOpened(frame)));
        _leaves.ForEach(leaf => leaf.Frames.RemoveRange(0, shared));

        bool IsOpened(Frame frame) => (frame.IsItem || frame.IsQuote) && frame.Node!.From >= First.Origin!.Start;
    }

    private List<string> WriteLines()
    {
        var lines = new List<string>();
        Leaf? above = null;
        foreach (Leaf leaf in _leaves)
        {
            if (above is not null)
                lines.AddRange(Enumerable.Repeat(leaf.Continuation(leaf.SharedDepth(above)).TrimEnd(), Gap(above, leaf)));

            string[] own = SelectedLinesOf(leaf);
            string continuation = leaf.Continuation();
            lines.Add(leaf.Opening(above) + own[0]);
            lines.AddRange(own.Skip(1).Select(line => line.Length == 0 ? continuation.TrimEnd() : continuation + line));
            above = leaf;
        }

        return lines;
    }

    /// <summary>
    /// As many blank lines as there were. A block that has no text left needs one, or it would not be read.
    /// </summary>
    private int Gap(Leaf above, Leaf leaf)
    {
        int lineEndings = PastedLines.LineBreak().Count(_document.GetText(above.Origin!.End, leaf.Origin!.Start));
        int depth = leaf.SharedDepth(above);
        Frame? opened = leaf.Frames.ElementAtOrDefault(depth);
        bool isNextItem = opened is not null && opened.IsInSameList(above.Frames.ElementAtOrDefault(depth));
        bool isAfterEmptied = above == First && above.Frames.Count == 0 && IsEmptied(above);
        bool needsOne = !isNextItem && (isAfterEmptied || (leaf == Last && IsEmptied(leaf)));
        return Math.Max(lineEndings - 1, needsOne ? 1 : 0);

        bool IsEmptied(Leaf edge) => edge.Type == Nodes.Paragraph && HasNothingSelected(edge);
    }

    private string[] SelectedLinesOf(Leaf leaf)
    {
        if (leaf.Node is not { } node)
            return LinesOf(leaf);

        // Indented code at the start would become part of any list that it is pasted under.
        bool isAllSelected = _range.Contains(leaf.IsText ? node.Content : node.Range);
        if (leaf.Type == Nodes.CodeBlock && (!isAllSelected || (leaf == First && IsIndentedCode(leaf))))
            return RichCode.Fenced(VisibleText.VerbatimLines(node, _range), node.Info);
        if (isAllSelected || !leaf.IsText)
            return LinesOf(leaf);

        RichText text = SelectedIn(leaf) is { IsEmpty: false } selected ? selected : RichText.Empty(_document);
        return PastedLines.LineBreak().Split(Spell(_document, text, leaf.Level, followsMarker: leaf.Frames.Count > 0));
    }
}
