using System.Text;

namespace EditorTooltips.Documents.Tests;

/// <summary>Everything that the public API tells about a tree, as text that can be compared.</summary>
internal static class TreeDump
{
    public static string Of(MarkdownDocument document)
    {
        var dump = new StringBuilder();
        foreach (SyntaxNode block in document.Blocks)
            Append(dump, block, 0);
        for (int offset = 0; offset <= document.Length; offset = document.Text.LineAt(offset).To + (EndsWithCrLf(document, offset) ? 2 : 1))
            dump.AppendLine(Of(document.LineAt(offset)));
        return dump.ToString();
    }

    public static string Of(SourceLine line) =>
        $"line {line.Range} {line.ContentStart} {line.Block} {string.Join(',', line.Prefixes.Select(prefix => (prefix.Node, prefix.Range, prefix.Marker, prefix.TaskBox)))}";

    private static bool EndsWithCrLf(MarkdownDocument document, int offset) =>
        document.Text.LineAt(offset).To is var end && end + 2 <= document.Length && document.GetText(end, end + 2) == "\r\n";

    private static void Append(StringBuilder dump, SyntaxNode node, int depth)
    {
        object[] facts = [node, node.Content, string.Join(',', node.Markup), node.Level, node.Url, node.Title, node.Info, node.Text, node.LinkKind, node.Number, node.IsChecked, string.Join(',', node.Alignments)];
        dump.Append(' ', depth).AppendJoin('|', facts).AppendLine();
        foreach (SyntaxNode child in node.Children)
            Append(dump, child, depth + 1);
    }
}
