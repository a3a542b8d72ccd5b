namespace EditorTooltips.Documents;

/// <summary>One way to write an <see cref="InlineText"/>: the edits that differ from the source, and where everything ends up.</summary>
internal sealed class WrittenText
{
    public WrittenText(InlineText text, IEnumerable<InlineSpan> spans, IReadOnlySet<int> escaped)
    {
        Spans = [.. spans.OrderBy(span => (span.From, -span.To, span.IsVerbatim, span.Depth))];
        Atoms = new SourceRange[text.Atoms.Count];
        string?[] gaps = new string?[Atoms.Length + 1];
        foreach (InlineSpan span in Spans)
            (gaps[span.From], gaps[span.To]) = (gaps[span.From] + span.Open, span.Close + gaps[span.To]);

        var edits = new List<TextEdit>();
        int position = text.Bounds.From, growth = 0;
        for (int i = 0; i < Atoms.Length; i++)
        {
            Atom atom = text.Atoms[i];
            Write(new SourceRange(position, atom.Source.From), gaps[i] ?? "");
            int start = atom.Source.From + growth;
            if (escaped.Contains(i))
                Write(atom.Source, atom.Visible == "`" && gaps[i + 1] is ['`', ..] ? "&#96;" : "\\" + atom.Visible); // Some parsers see no fence after a backtick, even an escaped one.
            else if (atom.Written is { } written)
                Write(atom.Source, written);
            position = atom.Source.To;
            Atoms[i] = new SourceRange(start, position + growth);
        }

        Write(new SourceRange(position, text.Bounds.To), gaps[^1] ?? "");
        Changes = new ChangeSet(edits);
        Bounds = text.Bounds with { To = text.Bounds.To + growth };

        void Write(SourceRange old, string source)
        {
            if (old.Length == source.Length && (old.IsEmpty || text.Document.Text.GetText(old) == source))
                return;
            growth += source.Length - old.Length;
            if (edits.Count > 0 && edits[^1].To == old.From)
                edits[^1] = new TextEdit(edits[^1].From, old.To, edits[^1].Text + source);
            else
                edits.Add(TextEdit.Replace(old, source));
        }
    }

    public ChangeSet Changes { get; }

    /// <summary>Outermost first.</summary>
    public InlineSpan[] Spans { get; }

    public SourceRange[] Atoms { get; }

    public SourceRange Bounds { get; }

    /// <summary>Where the atom at an index starts, or the end of the text after the last.</summary>
    public int Before(int atom) => atom < Atoms.Length ? Atoms[atom].From : Bounds.To;

    /// <summary>Where the atom before an index ends, or the start of the text before the first.</summary>
    public int After(int atom) => atom > 0 ? Atoms[atom - 1].To : Bounds.From;
}
