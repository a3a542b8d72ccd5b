namespace EditorTooltips.Documents;

/// <summary>What sets code apart from other marks: it holds no markup, and its fence depends on its text.</summary>
internal static class CodeSpans
{
    public static InlineText Add(InlineText text, int from, int to, SourceRange selected)
    {
        (from, to) = text.Widen(from, to, except: Marks.Code);
        List<InlineSpan> crossedLinks = text.Spans.FindAll(span => span.Type == Nodes.Link && span.Crosses(InlineSpan.New(Marks.Code, from, to)));
        for (int start = from, end = from; end <= to; end++)
        {
            bool isObject = end < to && text.Atoms[end].Kind == AtomKind.Object;
            if (end < to && !isObject && !crossedLinks.Exists(link => link.From == end || link.To == end))
                continue;
            if (text.Trim(start, end) is var piece && piece.From < piece.To)
                text = AddPiece(text, piece.From, piece.To, selected);
            start = isObject ? end + 1 : end;
        }

        return Fenced(text);
    }

    public static InlineText Remove(InlineText text, int from, int to)
    {
        text = text.Cut(from, to, span => span.Type == Marks.Code);

        // Outside code, spaces at the end of a line would be a hard break.
        List<Atom> atoms = [.. text.Atoms];
        for (int i = atoms.Count - 2; i >= 0; i--)
        {
            if (atoms[i].Visible == " " && atoms[i + 1] is { Kind: AtomKind.Space, Visible: "\n" or "" } && i >= text.Trim(0, from).To && i < text.Trim(to, atoms.Count).From)
                atoms[i] = atoms[i] with { Visible = "", Written = "" };
        }

        return Fenced(text with { Atoms = atoms });
    }

    /// <summary>Joins the code spans that have no delimiter left between them, because their fences would run together.</summary>
    public static InlineText Joined(InlineText text)
    {
        bool MeetsNext(InlineSpan code) => code.Type == Marks.Code
            && text.Spans.FindAll(span => span.From == code.To || span.To == code.To) is [var first, var second] && first.Type == second.Type && first.To != second.To;
        while (text.Spans.Find(MeetsNext) is { } left)
        {
            InlineSpan right = text.Spans.Find(span => span.From == left.To)!;
            text = text with { Spans = [.. text.Spans.Except([left, right]), Fenced(left.Over(left.From, right.To), text.TextOf(left.From, right.To))] };
        }

        return text;
    }

    public static int LongestBacktickRun(string text)
    {
        int longest = 0, run = 0;
        foreach (char character in text)
            longest = Math.Max(longest, run = character == '`' ? run + 1 : 0);
        return longest;
    }

    /// <summary>Gives each changed code span the fence and padding that its text needs.</summary>
    public static InlineText Fenced(InlineText text) =>
        text with { Spans = text.Spans.ConvertAll(span => span.Type == Marks.Code && span.IsChanged ? Fenced(span, text.TextOf(span.From, span.To)) : span) };

    private static InlineSpan Fenced(InlineSpan span, string code)
    {
        string fence = new('`', LongestBacktickRun(code) + 1);
        string padding = code is ['`', ..] or [.., '`'] or [' ' or '\n', .., ' ' or '\n'] && !string.IsNullOrWhiteSpace(code) ? " " : "";
        return span with { Open = fence + padding, Close = padding + fence };
    }

    private static InlineText AddPiece(InlineText text, int from, int to, SourceRange selected)
    {
        text = text.Merge(InlineSpan.New(Marks.Code, from, to));
        InlineSpan code = text.Spans[^1];

        // What lies around the code stays, unless it is a mark that was selected with its delimiters.
        bool Stays(InlineSpan span) => ReferenceEquals(span, code)
            || (!span.IsVerbatim && span.Contains(code) && (span.Type == Nodes.Link || span.Node is null || !selected.Contains(span.Node.Range)));
        text = text.Cut(code.From, code.To, span => !Stays(span));

        List<Atom> atoms = [.. text.Atoms];
        for (int i = from; i < to; i++)
        {
            Atom atom = atoms[i];
            if (atom.Kind == AtomKind.HardBreak)
                atoms[i] = new Atom(atom.Source, "", AtomKind.Space, text.Document.Text[atom.Source.From] == '<' ? " " : "");
            else if (atom.Kind == AtomKind.Encoded)
                atoms[i] = atom with { Written = text.IsCell && atom.Visible == "|" ? "\\|" : atom.Visible.ReplaceLineEndings(" ") };
            else if (atom.Visible == "\n" && !atoms[i + 1].IsWordCharacter)
                atoms[i] = atom with { Written = " " }; // Code has no escapes for a line that would start a block.
        }

        return text with { Atoms = atoms };
    }
}
