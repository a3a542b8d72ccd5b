namespace EditorTooltips.Documents;

/// <summary>Rich mode's input rule for a plugin's node between two delimiters, such as <c>[[page]]</c>.</summary>
internal static class NodeRules
{
    public static bool MayClose(Schema schema, char typed) =>
        NodesOf(schema).Any(node => node.Delimiters!.Closing[^1] == typed);

    /// <summary>
    /// After <c>[[</c>, asterisks are about to be a name. A lone <c>$</c> is too often a price to count.
    /// </summary>
    public static bool IsOpen(Schema schema, string before) => NodesOf(schema)
        .Select(node => node.Delimiters!)
        .Any(pair => pair.Opening != pair.Closing && LastOf(pair.Opening, before) > LastOf(pair.Closing, before));

    /// <param name="text">The block.</param>
    /// <param name="seen">What shows before the caret, a character for each atom.</param>
    /// <param name="start">The atom that this starts with.</param>
    public static (RichText Text, int Caret, SyntaxType[] Added)? Find(RichText text, string seen, int start)
    {
        foreach (NodeType node in NodesOf(text.Inline.Document.Schema))
        {
            (string opening, string closing) = (node.Delimiters!.Opening, node.Delimiters.Closing);
            int at = seen.EndsWith(closing, StringComparison.Ordinal) ? LastOf(opening, seen[..^closing.Length]) : -1;
            if (at < 0 || RichRules.IsInOpenCode(seen[..at]))
                continue;

            (int from, int end) = (start + at, start + seen.Length);
            string content = text.Inline.TextOf(from + opening.Length, end - closing.Length).Replace('\n', ' ');
            bool hasLooseEdge = opening == closing && content.Trim().Length < content.Length;
            if (string.IsNullOrWhiteSpace(content) || hasLooseEdge || !IsPlainText(text, from, end))
                continue;

            Atom[] atoms = [.. RichText.Literal(content)];
            RichText bare = text.Splice(from, end, atoms, span => span.From <= from && end <= span.To);
            var made = new InlineSpan(node, from, from + atoms.Length, opening, closing) { Depth = int.MaxValue };
            return (bare with { Inline = bare.Inline with { Spans = [.. bare.Spans, made] } }, made.To, [node]);
        }

        return null;
    }

    private static IEnumerable<NodeType> NodesOf(Schema schema) =>
        schema.Nodes.Values.Where(node => node.IsDelimited);

    private static int LastOf(string delimiter, string text) => text.LastIndexOf(delimiter, StringComparison.Ordinal);

    private static bool IsPlainText(RichText text, int from, int to) =>
        text.Atoms[from..to].TrueForAll(atom => atom.Kind is not (AtomKind.Object or AtomKind.HardBreak))
        && !text.Spans.Exists(span => span.Overlaps(from, to) && (span.IsVerbatim || span.From > from || span.To < to));
}
