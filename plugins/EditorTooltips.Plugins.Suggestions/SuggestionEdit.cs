using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Suggestions;

/// <summary>Writes a chosen suggestion in place of its trigger and query.</summary>
internal static class SuggestionEdit
{
    private const string Punctuation = "\\`*_[]<>~|&#";

    public static Transaction Of(Suggestion item, SourceRange typed, EditorState state)
    {
        string markdown = (item.Markdown ?? Escape(item.Label)).ReplaceLineEndings(state.Document.LineEnding);
        Transaction transaction = state.CreateTransaction().Select(typed.From, typed.To);

        // "Hi!" before a link would make an image of it.
        if (markdown.StartsWith('[') && state.Document.GetText(Math.Max(0, typed.From - 2), typed.From) is [.., '!'] and not ['\\', _])
            transaction.Insert(typed.From - 1, "\\");

        // A space before a closing delimiter, as in "**@Ada **", would end the mark around it.
        if (IsLastInMark(state.Document, typed))
            markdown = markdown.TrimEnd(' ');

        SourceRange range = transaction.Selection.Range;
        bool emptiesMark = markdown.Length == 0 && IsLastInMark(state.Document, typed);
        return emptiesMark
            ? transaction.ReplaceSelection("")
            : transaction.Replace(range.From, range.To, markdown).Select(range.From + markdown.Length).ScrollIntoView();
    }

    private static bool IsLastInMark(MarkdownDocument document, SourceRange typed) =>
        document.NodesAt(typed.To).Any(node => node.Type is MarkType && node.Content.To == typed.To);

    private static string Escape(string text) =>
        string.Concat(text.Select(character => Punctuation.Contains(character, StringComparison.Ordinal) ? $"\\{character}" : $"{character}"));
}
