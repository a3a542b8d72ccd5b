using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>What the tools of a code block do.</summary>
public static partial class CodeEdits
{
    /// <summary>
    /// The text of a code block, or of a plugin's fenced block, without fences, prefixes or a final line ending.
    /// </summary>
    public static string GetText(SyntaxNode block)
    {
        ArgumentNullException.ThrowIfNull(block);
        return string.Join(block.Document.LineEnding, VisibleText.VerbatimLines(block, block.Range))
            .TrimEnd('\r', '\n');
    }

    /// <summary>
    /// Replaces the first word after the opening fence; an empty name takes off all its words. Indented code gets
    /// fences first.
    /// </summary>
    /// <remarks>A name is one word without backticks, so spaces become dashes.</remarks>
    public static DocumentEdit SetLanguage(SyntaxNode block, TextSelection selection, string language)
    {
        ArgumentNullException.ThrowIfNull(block);
        ArgumentNullException.ThrowIfNull(language);
        if (block.Type != Nodes.CodeBlock)
            throw new ArgumentException($"The node '{block}' is no code block.", nameof(block));

        string name =
            Unwritable().Replace(language.Trim(), "-").Trim('-').Replace("\\", "\\\\", StringComparison.Ordinal);
        var changes = new ChangeSet(block.IsFenced ? [Rename(block, name)] : Fence(block, name));
        return new DocumentEdit(changes, selection.Map(changes));
    }

    private static TextEdit Rename(SyntaxNode block, string name)
    {
        SourceRange opening = block.Markup[0];
        int start = opening.From + Fences.FenceOf(block).Length;
        Group word = FirstWord().Match(block.Document.GetText(start, opening.To)).Groups[1];
        return name.Length == 0
            ? new TextEdit(start, opening.To, "")
            : new TextEdit(start + word.Index, start + word.Index + word.Length, name);
    }

    private static IEnumerable<TextEdit> Fence(SyntaxNode block, string name)
    {
        MarkdownDocument document = block.Document;
        string fence = new('`', Math.Max(3, CodeSpans.LongestBacktickRun(GetText(block)) + 1));
        string prefix = BlockTree.PrefixOf(block);
        foreach (SourceLine line in document.LinesIn(block.Range))
        {
            string padding = new(' ', line.Padding);
            yield return line.Range.Touches(block.From)
                ? new TextEdit(
                    BlockTree.StartOf(block), line.ContentStart, fence + name + document.LineEnding + prefix + padding)
                : new TextEdit(
                    line.Range.From, line.ContentStart, line.Content.IsEmpty ? prefix.TrimEnd() : prefix + padding);
        }

        yield return TextEdit.Insert(block.Range.To, document.LineEnding + prefix + fence);
    }

    [GeneratedRegex(@"^\s*(\S*)")]
    private static partial Regex FirstWord();

    [GeneratedRegex(@"[\s`]+|^~+")]
    private static partial Regex Unwritable();
}
