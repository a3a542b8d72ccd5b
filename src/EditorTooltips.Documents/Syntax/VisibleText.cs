using System.Text;

namespace EditorTooltips.Documents;

/// <summary>The text that a reader sees: no markup or prefixes, and entities and escapes as their characters.</summary>
internal static class VisibleText
{
    public static string Of(MarkdownDocument document, SourceRange range)
    {
        var text = new StringBuilder();
        SyntaxNode? previous = null;
        foreach (SyntaxNode block in document.BlocksIn(range))
        {
            bool isVerbatim = block.Type == Nodes.CodeBlock || block.Type == Nodes.HtmlBlock || block.Type == Nodes.Source;
            if (!(block.HasInlines || isVerbatim) || !block.Content.Touches(range))
                continue;
            if (previous is not null)
                text.Append(block.Type == Nodes.TableCell && block.Parent == previous.Parent ? '\t' : '\n');
            previous = block;
            if (isVerbatim)
                text.AppendJoin('\n', VerbatimLines(block, range));
            else
                Append(block, range, text);
        }

        return text.ToString();
    }

    public static string Of(SyntaxNode node, SourceRange range)
    {
        var text = new StringBuilder();
        Append(node, range, text);
        return text.ToString();
    }

    /// <summary>The lines of a code or HTML block within a range, without their prefixes.</summary>
    public static IEnumerable<string> VerbatimLines(SyntaxNode block, SourceRange range) =>
        ContentLines(block, range).Select(line => Verbatim(block.Document, line, range));

    public static IEnumerable<SourceLine> ContentLines(SyntaxNode block, SourceRange range) =>
        !block.Content.Touches(range) || (block.IsFenced && block.Content.To == block.Markup[0].To) ? [] : block.Document.LinesIn(block.Content.Clip(range));

    public static string Verbatim(MarkdownDocument document, SourceLine line, SourceRange range) =>
        new string(' ', range.From <= line.ContentStart ? line.Padding : 0) + document.Text.GetText(line.Content.Clip(range));

    /// <summary>A stretch of a node's content that has no child in it, with its line endings as a reader takes them.</summary>
    public static string Plain(SyntaxNode parent, SourceRange stretch)
    {
        string source = parent.Document.Text.GetText(stretch);
        if (!source.AsSpan().ContainsAny('\n', '\r'))
            return source;

        bool isCode = parent.Type == Marks.Code || parent.Type == Nodes.HtmlInline;
        IEnumerable<string> lines = parent.TextLines.Where(line => line.To >= stretch.From && parent.Document.Text.LineAt(line.From).From <= stretch.To)
            .Select(line => (Text: parent.Document.Text.GetText(line.Clip(stretch)), IsLast: line.To >= stretch.To))
            .Select(line => isCode || line.IsLast ? line.Text : line.Text.TrimEnd(' ', '\t'));
        return string.Join(parent.Type == Marks.Code ? ' ' : '\n', lines);
    }

    /// <summary>A node's content within a range, in order: its children, and the stretches of plain text between them.</summary>
    public static IEnumerable<(SyntaxNode? Child, SourceRange Range)> Parts(SyntaxNode node, SourceRange range)
    {
        SourceRange content = node.Content.Clip(range);
        int position = content.From;
        foreach (SyntaxNode child in node.Children)
        {
            if (!child.Range.Overlaps(content))
                continue;
            if (child.From > position)
                yield return (null, new SourceRange(position, child.From));
            yield return (child, child.Range);
            position = child.Range.To;
        }

        if (position < content.To)
            yield return (null, new SourceRange(position, content.To));
    }

    private static void Append(SyntaxNode node, SourceRange range, StringBuilder text)
    {
        foreach ((SyntaxNode? child, SourceRange part) in Parts(node, range))
        {
            if (child is null)
                text.Append(Plain(node, part));
            else if (child.Type == Nodes.Entity)
                text.Append(child.Text);
            else if (child.Type == Nodes.HardBreak)
                text.Append(node.Document.Text[child.From] == '<' ? "\n" : "");
            else
                Append(child, range, text);
        }
    }
}
