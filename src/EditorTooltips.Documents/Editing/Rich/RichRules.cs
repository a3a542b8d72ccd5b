using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>Rich mode's input rules: Markdown that someone types on purpose becomes what it means. They match visible text.</summary>
internal static partial class RichRules
{
    /// <summary>Stands for an atom that is no delimiter, whatever it shows.</summary>
    private const char Opaque = '\uFFFC';

    private const int LookBehind = 500;

    /// <summary>The longest start of a block that a rule can match, with every character escaped.</summary>
    private const int LongestMarker = 16;

    /// <summary>The last of the Latin letters. Other scripts have no spaces between words, so a mark may follow their letters.</summary>
    private const char LastLatin = '\u024F';

    public static DocumentEdit? Apply(MarkdownDocument document, int caret)
    {
        char typed = document.Text.CharAt(caret - 1);
        if (TextBlocks.At(document, caret) is not { } block || !MayFire(block, caret, typed))
            return null;

        RichText text = RichText.Read(block, caret);
        int end = text.IndicesOf(new SourceRange(caret, caret)).From;
        int start = Math.Max(0, end - LookBehind);
        string seen = string.Concat(Enumerable.Range(start, end - start).Select(index => CharacterOf(text, index)));
        DocumentEdit? asBlock = start == 0 && !text.Inline.IsCell ? BlockRules.Apply(text, seen, caret) : null;
        if (asBlock is not null || FindSpan(text, seen, start) is not var (marked, caretIndex, added))
            return asBlock;

        // The caret goes after the new span, and stays in those around it.
        marked = marked with { Original = text.Inline };
        return RichTyping.Write(document, text, marked, caret, caretIndex, span => !added.Contains(span.Type) && span.Node?.Content.Touches(caret) == true);
    }

    private static bool MayFire(SyntaxNode block, int caret, char typed)
    {
        Schema schema = block.Document.Schema;
        bool mayEndMarker = typed is ' ' or '-' && caret - block.Content.From <= LongestMarker;
        return mayEndMarker || typed is ')' or '`' or ';' || schema.Grammar.IsDelimiter(typed) || NodeRules.MayClose(schema, typed);
    }

    private static (RichText Text, int Caret, SyntaxType[] Added)? FindSpan(RichText text, string seen, int start) =>
        NodeRules.Find(text, seen, start) ?? FindLink(text, seen, start) ?? FindMark(text, seen, start);

    private static char CharacterOf(RichText text, int index)
    {
        Atom atom = text.Atoms[index];
        if (atom.Kind == AtomKind.Object || text.Spans.Exists(span => span.IsVerbatim && span.Covers(index)))
            return Opaque;

        return atom.IsBlank ? ' ' : atom.Visible.Length == 1 ? atom.Visible[0] : Opaque;
    }

    private static (RichText Text, int Caret, SyntaxType[] Added)? FindMark(RichText text, string seen, int start)
    {
        foreach ((string delimiter, MarkType[] marks) in DelimitersOf(text.Inline.Document.Schema))
        {
            if (FindOpening(seen, delimiter) is not { } opening || (delimiter != "`" && IsInOpenCode(seen[..opening])))
                continue;
            if (NodeRules.IsOpen(text.Inline.Document.Schema, seen[..opening]) || UnfinishedAddress().IsMatch(seen.AsSpan(0, opening)))
                continue;

            (int from, int to) = (start + opening, start + seen.Length - (2 * delimiter.Length));
            InlineText marked = Unwrap(text, from, delimiter.Length, start + seen.Length, delimiter.Length).Inline;
            foreach (MarkType mark in marks)
                marked = AsTyped(MarkEdits.Add(marked, from, to, mark, default), mark, delimiter[0]);
            return (text with { Inline = marked }, to, marks);
        }

        return null;
    }

    /// <summary>Longer ones first.</summary>
    private static IEnumerable<(string Delimiter, MarkType[] Marks)> DelimitersOf(Schema schema)
    {
        List<(string Delimiter, MarkType[] Marks)> all = [.. schema.Marks.Values.Where(mark => mark.Delimiter is not null).Select(mark => (mark.Delimiter!, new[] { mark }))];
        if (schema.Contains(Marks.Bold) && schema.Contains(Marks.Italic))
            all.Add(("***", [Marks.Bold, Marks.Italic]));
        all.AddRange(all.FindAll(rule => rule.Delimiter[0] == '*').Select(rule => (rule.Delimiter.Replace('*', '_'), rule.Marks)));
        return all.OrderByDescending(rule => rule.Delimiter.Length);
    }

    private static InlineText AsTyped(InlineText text, MarkType mark, char typed) => typed != '_' ? text : text with
    {
        Spans = text.Spans.ConvertAll(span => span.Type == mark && span.Node is null ? span with { Open = span.Open.Replace('*', '_'), Close = span.Close.Replace('*', '_') } : span),
    };

    private static int? FindOpening(string seen, string delimiter)
    {
        int closing = seen.Length - delimiter.Length;
        if (closing <= delimiter.Length || !seen.EndsWith(delimiter, StringComparison.Ordinal) || IsEdgeOfNothing(seen[closing - 1]))
            return null;

        for (int opening = closing - delimiter.Length - 1; opening >= 0; opening--)
        {
            if (seen.AsSpan(opening).StartsWith(delimiter) && MayOpen(seen, opening) && !IsEdgeOfNothing(seen[opening + delimiter.Length]))
                return opening;
        }

        return null;

        bool IsEdgeOfNothing(char inner) => inner == ' ' || inner == delimiter[0];
    }

    private static bool MayOpen(string seen, int index) =>
        index == 0 || (seen[index - 1] is var before && before != seen[index] && !(char.IsLetterOrDigit(before) && before <= LastLatin));

    /// <summary>After a backtick that waits for its partner, asterisks and brackets are about to be code.</summary>
    public static bool IsInOpenCode(string before)
    {
        int backtick = before.LastIndexOf('`');
        return backtick >= 0 && MayOpen(before, backtick) && !before.AsSpan(backtick + 1).StartsWith(' ');
    }

    private static (RichText Text, int Caret, SyntaxType[] Added)? FindLink(RichText text, string seen, int start)
    {
        if (Link().Match(seen) is not { Success: true } match || IsInOpenCode(seen[..match.Index]))
            return null;

        (int from, int end) = (start + match.Index, start + seen.Length);
        (Group label, Group address, Group title) = (match.Groups["label"], match.Groups["address"], match.Groups["title"]);
        bool isImage = match.Value[0] == '!';
        if (!text.Inline.Document.Schema.Contains(isImage ? Nodes.Image : Nodes.Link) || (!isImage && label.Value.Trim().Length == 0))
            return null;

        string url = TextOf(address);
        string closing = LinkSyntax.Closing(url, null, text.Inline.IsCell);
        string titled = title.Success ? $" \"{TextOf(title).Replace("\\", @"\\", StringComparison.Ordinal)}\")" : ")";
        if (isImage)
        {
            string image = LinkSyntax.Image(url, TextOf(label), null, text.Inline.IsCell)[..^1] + titled;
            return (text.Splice(from, end, [new Atom(default, image, AtomKind.Object, image)], span => span.From <= from && end <= span.To), from + 1, []);
        }

        int to = from + label.Length;
        InlineText linked = Unwrap(text, from, 1, end, match.Length - label.Length - 1).Inline.Cut(from, to, span => span.Type == Nodes.Link);
        var link = new InlineSpan(Nodes.Link, from, to, "[", closing[..^1] + titled) { Url = url, Title = title.Success ? TextOf(title) : null, IsChanged = true, Depth = int.MaxValue };
        return (text with { Inline = linked with { Spans = [.. linked.Spans, link] } }, to, [Nodes.Link]);

        string TextOf(Group group) => text.Inline.TextOf(start + group.Index, start + group.Index + group.Length);
    }

    private static RichText Unwrap(RichText text, int from, int opening, int end, int closing) =>
        text.Splice(end - closing, end, [], _ => false).Splice(from, from + opening, [], _ => false);

    [GeneratedRegex("""!?\[(?<label>[^\[\]]*)\]\((?<address>(?:[^\s()]|\([^\s()]*\))+)(?: "(?<title>[^"|]+)")?\)$""")]
    private static partial Regex Link();

    /// <summary>A bare address, or a link's, that reaches the end of the text. Its underscores and asterisks are part of it.</summary>
    [GeneratedRegex(@"(?:://|\bwww\.|\]\()[!#-'*-~]*$")]
    private static partial Regex UnfinishedAddress();
}
