using System.Buffers;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Suggestions;

/// <summary>Finds a trigger in the source.</summary>
internal static class Triggers
{
    private const int LongestMarkup = 8;

    private static readonly SearchValues<char> Delimiters = SearchValues.Create("*_~=");

    /// <summary>The trigger that a transaction has just typed, if any. An input method may commit some of the query with it.</summary>
    public static SourceRange? TypedBy(Transaction transaction, SuggestionOptions options)
    {
        if (transaction is not { History: HistoryMode.Typing, ChangesText: true, Selection: { IsEmpty: true, Head: var caret } })
            return null;

        MarkdownDocument document = transaction.Document;
        int typedFrom = Math.Max(transaction.Map(transaction.Before.Selection.From, Bias.Before), caret - options.MaxQueryLength - 1);
        for (int end = caret; end > typedFrom; end--)
        {
            if (StartOf(options.Trigger, document.Text, end) is { } start && StartsWord(document.Text, start) && IsProse(document, start))
                return new SourceRange(start, end);
        }

        return null;
    }

    /// <summary>Where a trigger that ends at an offset starts. Rich mode writes a typed <c>[</c> as <c>\[</c>, which counts too.</summary>
    public static int? StartOf(string trigger, TextSnapshot text, int end)
    {
        int at = end;
        for (int index = trigger.Length - 1; index >= 0; index--)
        {
            if (at == 0 || Narrow(text[--at]) != Narrow(trigger[index]))
                return null;

            bool isBackslashOwn = index > 0 && trigger[index - 1] == '\\';
            if (at > 0 && text[at - 1] == '\\' && !char.IsLetterOrDigit(trigger[index]) && !isBackslashOwn)
                at--;
        }

        return at;
    }

    /// <summary>False in code, HTML and addresses.</summary>
    public static bool IsProse(MarkdownDocument document, int offset) => !document.NodesAt(offset).Any(node => IsLiteralAt(node, offset));

    private static bool IsLiteralAt(SyntaxNode node, int offset)
    {
        if (node.IsBlock)
            return node.Type == Nodes.CodeBlock || node.Type == Nodes.HtmlBlock || node.Type == Nodes.FrontMatter || node.Type == Nodes.LinkDefinition;
        if (offset <= node.Range.From || offset >= node.Range.To)
            return false;

        bool isAddress = node.LinkKind is LinkKind.Bare or LinkKind.Autolink || (node.LinkKind is not null && offset > node.Content.To);
        return isAddress || node.Type == Marks.Code || node.Type == Nodes.HtmlInline;
    }

    /// <summary>Not in <c>me@host</c> or <c>and/or</c>, even where a mark's delimiters lie between.</summary>
    private static bool StartsWord(TextSnapshot text, int start)
    {
        string before = text.GetText(Math.Max(0, start - LongestMarkup), start);
        int last = before.AsSpan().LastIndexOfAnyExcept(Delimiters);
        return last < 0 || !(char.IsLetterOrDigit(before[last]) || before[last] == '/' || before[last] == text[start]);
    }

    /// <summary>Chinese and Japanese input methods type full-width forms, such as ＠.</summary>
    private static char Narrow(char character) => character is >= '！' and <= '～' ? (char)(character - '！' + '!') : character;
}
