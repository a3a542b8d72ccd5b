namespace EditorTooltips.Documents;

/// <summary>What a reader sees of one character, whatever its spelling.</summary>
/// <param name="Character">A line feed stands for a hard break.</param>
/// <param name="IsObject">Whether it is part of an object's source.</param>
/// <param name="Types">One bit for the type of each span around it.</param>
/// <param name="Url">Of the link around it.</param>
/// <param name="Title">Of the link around it.</param>
internal readonly record struct Appearance(char Character, bool IsObject, ulong Types, string? Url, string? Title)
{
    /// <summary>Whether a parser reads what was written as the text that was meant.</summary>
    public static bool IsKept(InlineText meant, WrittenText written, bool withBareLinks)
    {
        int first = meant.Atoms.FindIndex(atom => !atom.IsBlank);
        if (first < 0)
            return true;
        SyntaxNode? block = TextBlocks.At(meant.Document.Apply(written.Changes), written.Atoms[first].From);
        if (block is null || block.Type != (meant.BlockType ?? block.Type))
            return false;

        InlineText read = InlineText.Of(block, meant.PairsTags);
        var types = new List<SyntaxType>();

        // A deletion that joins two blocks may well leave the second one's further lines in a block of their own.
        return Of(meant.Atoms, written.Spans, i => meant.BlockType is not null || written.Atoms[i].From < block.Range.To, types, withBareLinks)
            .SequenceEqual(Of(read.Atoms, read.Spans, i => read.Atoms[i].Source.Overlaps(written.Bounds), types, withBareLinks));
    }

    private static IEnumerable<Appearance> Of(List<Atom> atoms, IEnumerable<InlineSpan> spans, Func<int, bool> counts, List<SyntaxType> types, bool withBareLinks)
    {
        var formats = new (ulong Types, InlineSpan? Link)[atoms.Count];
        foreach (InlineSpan span in spans.Where(span => withBareLinks || !span.IsBareLink))
        {
            if (!types.Contains(span.Type))
                types.Add(span.Type);
            ulong bit = 1ul << types.IndexOf(span.Type);
            for (int i = span.From; i < span.To; i++)
                formats[i] = (formats[i].Types | bit, span.Url is null || formats[i].Link?.IsVerbatim == true ? formats[i].Link : span);
        }

        for (int i = 0; i < atoms.Count; i++)
        {
            Atom atom = atoms[i];
            if (atom.Kind == AtomKind.Space || !counts(i))
                continue;
            if (atom.Kind == AtomKind.HardBreak)
                yield return new Appearance('\n', false, 0, null, null);
            foreach (char character in atom.Visible)
            {
                if (!char.IsWhiteSpace(character))
                    yield return new Appearance(character, atom.Kind == AtomKind.Object, formats[i].Types, formats[i].Link?.Url, formats[i].Link?.Title);
            }
        }
    }
}
