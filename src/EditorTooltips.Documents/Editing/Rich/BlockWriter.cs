using System.Text;

namespace EditorTooltips.Documents;

/// <summary>
/// Writes a rearranged <see cref="BlockList"/>. First come the blocks, with a stand-in for each new text; then each
/// text is spelled in its place, where the parser can check it. Whatever did not change keeps its bytes.
/// </summary>
internal sealed class BlockWriter(BlockList list)
{
    private const string StandIn = "x";

    private readonly MarkdownDocument _document = list.Document;
    private readonly List<TextEdit> _edits = [];
    private readonly StringBuilder _added = new();

    /// <summary>Where each leaf's text starts, once the blocks are written.</summary>
    private readonly Dictionary<Leaf, int> _starts = [];

    /// <summary>The end of the old source that has been kept or passed over.</summary>
    private int _read = list.Start;
    private int _written = list.Start;

    public DocumentEdit Write()
    {
        if (list.Leaves.Count == 0)
            list.Caret = (AddLastParagraph(), 0);

        (Leaf Leaf, int Depth, string Marker)? renumbered = Numbering.Apply(list);
        for (int index = 0; index < list.Leaves.Count; index++)
        {
            WriteSeam(index);
            WriteLeaf(list.Leaves.ElementAtOrDefault(index - 1), list.Leaves[index]);
        }

        WriteEnd();
        DocumentEdit edit = SpellTexts(new ChangeSet(_edits));
        if (renumbered is var (leaf, depth, marker))
            edit = edit.Then(_document, (changed, selection) => Renumber(changed, selection, _starts[leaf], depth, marker));
        return edit with { Changes = Narrow(edit.Changes) };
    }

    private static DocumentEdit? Renumber(MarkdownDocument document, TextSelection selection, int offset, int depth, string marker)
    {
        if (document.LineAt(offset).Prefixes.ElementAtOrDefault(depth)?.Node is not { IsOrdered: true } item)
            return null;

        var draft = new BlockDraft(document);
        ListItems.Renumber(draft, item, marker);
        ChangeSet changes = draft.Finish(selection).Changes;
        return new DocumentEdit(changes, selection.Map(changes));
    }

    private Leaf AddLastParagraph()
    {
        list.Leaves.Add(Leaf.EmptyParagraph([]));
        return list.Leaves[0];
    }

    private void WriteSeam(int index)
    {
        Leaf leaf = list.Leaves[index];
        if (index == 0)
        {
            bool keepsLead = leaf.Origin is { Above: null, IsUnsettled: false } origin && origin.Shape.Matches(leaf.Shape());
            if (keepsLead)
                Keep(list.Start, leaf.Origin!.Start);
            return;
        }

        Leaf above = list.Leaves[index - 1];
        if (BlankLines.IsUnchanged(above, leaf) && leaf.Origin!.Above!.End >= _read && leaf.Origin.Continuation == leaf.Continuation())
        {
            Keep(leaf.Origin.Above.End, leaf.Origin.Start);
            return;
        }

        CloseFence(above);
        Add(_document.LineEnding);
        if (BlankLines.NeedsBlankLine(list.Leaves.ElementAtOrDefault(index - 2), above, leaf))
            Add(leaf.Continuation(leaf.SharedDepth(above)).TrimEnd() + _document.LineEnding);
        if (IsTakenIn(above, leaf))
            SetApart(leaf);
    }

    /// <summary>A fence that was never closed would take in whatever is now written after it.</summary>
    private void CloseFence(Leaf leaf)
    {
        if (leaf is { Lines: null, Node: { Markup.Count: 1 } code } && code.Type == Nodes.CodeBlock)
            Add(_document.LineEnding + leaf.Continuation() + Fences.FenceOf(code));
    }

    /// <summary>Whether a leaf's own indentation could make it part of the list or the code that is now above it.</summary>
    private bool IsTakenIn(Leaf above, Leaf leaf)
    {
        if (leaf is not { Lines: null, Node: { } node } || leaf.OpensFrame(above))
            return false;

        bool isIndented = new LineHead(_document, leaf.Origin!.First).Indentation.Length > 0;
        bool isAfterPlainText = above.IsText && !above.IsEmptyParagraph && above.SharedDepth(leaf) == above.Frames.Count;
        return isIndented && !isAfterPlainText && node.Type != Nodes.HtmlBlock;
    }

    private static void SetApart(Leaf leaf)
    {
        if (leaf.Type == Nodes.CodeBlock)
            leaf.Lines = RichCode.Fenced(VisibleText.VerbatimLines(leaf.Node!, leaf.Node!.Range), leaf.Node!.Info);
        else
            leaf.LosesIndent = true;
    }

    private void WriteLeaf(Leaf? above, Leaf leaf)
    {
        string opening = leaf.Opening(above);
        bool isContext = above is null && leaf.Origin is { Above: null } && leaf != list.First;
        if (leaf.Lines is { } lines)
            WriteLines(leaf, opening, lines);
        else if (leaf.Text is not null || leaf.Node is null)
            WriteText(leaf, isContext ? leaf.Origin!.Opening : opening, isContext);
        else
            WriteOld(leaf, isContext ? leaf.Origin!.Opening : opening);
    }

    private void WriteLines(Leaf leaf, string opening, string[] lines)
    {
        Add(opening + lines[0]);
        _starts[leaf] = _written;
        for (int index = 1; index < lines.Length; index++)
        {
            Add(_document.LineEnding + leaf.Continuation());
            if (index == 1)
                _starts[leaf] = _written;
            Add(lines[index]);
        }
    }

    private void WriteText(Leaf leaf, string opening, bool isContext)
    {
        if (leaf is { Text: null, Origin: { IsUnsettled: false } origin } && (isContext || opening == origin.Opening))
        {
            Keep(origin.Start, origin.End);
            _starts[leaf] = _written;
            return;
        }

        string ending = EndingOf(leaf);
        bool isUnderlined = ending.AsSpan().ContainsAny('\n', '\r');
        Add(opening + (leaf.Type == Nodes.Heading && !isUnderlined ? new string('#', leaf.Level) + " " : ""));
        _starts[leaf] = _written;
        Add(leaf.HasNoText ? "" : StandIn + ending);
    }

    /// <summary>A heading keeps its underline, or the hashes that close it.</summary>
    private string EndingOf(Leaf leaf)
    {
        if (leaf.HasNoText || leaf.Node is not { Level: > 0, Markup: [.., var last] } heading || heading.Level != leaf.Level || last.From < heading.Content.To)
            return "";

        string markup = _document.Text.GetText(last);
        return heading.From == heading.Content.From ? _document.LineEnding + leaf.Continuation() + markup : markup;
    }

    private void WriteOld(Leaf leaf, string opening)
    {
        LeafOrigin origin = leaf.Origin!;
        SourceLine first = origin.First;
        bool isMoved = leaf.Continuation() != origin.Continuation;
        if (opening == origin.Opening && !leaf.LosesIndent)
            Keep(first.Range.From, first.ContentStart);
        else
            Add(opening + (leaf.Type == Nodes.CodeBlock || leaf.Type == Nodes.HtmlBlock ? new LineHead(_document, first).Indentation : ""));

        _starts[leaf] = _written + first.TextStart - first.ContentStart;
        if (!isMoved)
        {
            Keep(first.ContentStart, origin.End);
            return;
        }

        int position = first.ContentStart;
        foreach (SourceLine line in _document.LinesIn(new SourceRange(first.Range.From, origin.End)).Skip(1))
        {
            Keep(position, line.Range.From);
            Add(PrefixFor(leaf, line));
            position = line.Block is null ? line.Range.To : line.ContentStart;
        }

        Keep(position, origin.End);
    }

    private string PrefixFor(Leaf leaf, SourceLine line)
    {
        if (line.Block is null)
            return leaf.Continuation() + " ";

        string prefix = leaf.Continuation() + new LineHead(_document, line).Indentation;
        return line.Content.IsEmpty ? prefix.TrimEnd() : prefix;
    }

    /// <summary>Blank lines at the document's end stay after the same kind of leaf. After another, only its last line ending does.</summary>
    private void WriteEnd()
    {
        LeafOrigin last = list.LastRead;
        if (!list.ReachesEnd || (!last.IsUnsettled && last.Shape.Matches(list.Leaves[^1].Shape())))
        {
            Keep(last.End, last.End);
        }
        else
        {
            Add(last.End < _document.Length && _document.Text[_document.Length - 1] is '\n' or '\r' ? _document.LineEnding : "");
            Keep(_document.Length, _document.Length);
        }
    }

    private DocumentEdit SpellTexts(ChangeSet changes)
    {
        MarkdownDocument document = _document.Apply(changes);
        (Leaf caretLeaf, int caretIndex) = list.Caret ?? (list.Leaves[0], 0);
        int growth = 0;
        int caret = 0;
        for (int index = 0; index < list.Leaves.Count; index++)
        {
            Leaf leaf = list.Leaves[index];
            int start = _starts[leaf] += growth;
            if (leaf == caretLeaf)
                caret = leaf.Lines is null ? RichCaret.AtStart(document, start) : start + caretIndex;
            if (leaf.Text is not { IsEmpty: false } text)
                continue;

            bool keepsPrefixes = leaf.Origin?.Continuation == leaf.Continuation() && text.Node == leaf.Node;
            WrittenText written = RichSpelling.WithoutStaleRemedies(text).MoveTo(document, new SourceRange(start, start + StandIn.Length), keepsPrefixes).Spell();
            if (leaf == caretLeaf)
                caret = RichText.CaretIn(written, caretIndex, list.StaysIn);
            (document, changes) = (document.Apply(written.Changes), changes.Then(written.Changes));
            growth += written.Changes.Growth;
        }

        return new DocumentEdit(changes, TextSelection.Caret(caret));
    }

    /// <summary>So that what follows the text, such as a comment's range, sees only what really changed.</summary>
    private ChangeSet Narrow(ChangeSet changes) =>
        new(changes.Select(edit => TextEdit.Between(edit.From, _document.GetText(edit.From, edit.To), edit.Text)));

    private void Add(string text)
    {
        _added.Append(text);
        _written += text.Length;
    }

    private void Keep(int from, int to)
    {
        _edits.Add(new TextEdit(_read, from, _added.ToString()));
        _added.Clear();
        _written += to - from;
        _read = to;
    }
}
