using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Suggestions;

/// <summary>What has been typed since a list opened. Text that stood after the caret already is no part of it.</summary>
/// <param name="Trigger">Stands before it. Empty if code opened the list.</param>
/// <param name="Range">Without the trigger.</param>
internal readonly record struct TypedQuery(string Trigger, SourceRange Range)
{
    public TypedQuery After(Transaction transaction)
    {
        int from = transaction.Map(Range.From, Bias.Before);
        int to = transaction.Map(Range.To, Bias.Before);
        if (transaction.History != HistoryMode.Skip && transaction.ChangesText && Range.Touches(transaction.Before.Selection.Head))
            to = Math.Max(to, transaction.Selection.Head);
        return this with { Range = new SourceRange(from, Math.Max(from, to)) };
    }

    /// <summary>The trigger and the query; null once the trigger is gone, or the caret has left their line.</summary>
    public SourceRange? Find(EditorState state, SuggestionOptions options)
    {
        TextSnapshot text = state.Document.Text;
        SourceRange line = text.LineAt(Range.From);
        bool isNear = line.Contains(Range) && line.Touches(state.Selection.Head) && Range.Length <= 2 * options.MaxQueryLength;
        return isNear && Triggers.StartOf(Trigger, text, Range.From) is { } start ? new SourceRange(start, Range.To) : null;
    }

    /// <summary>The query as it reads; null while the caret is outside it, or it reads as prose.</summary>
    public string? Read(EditorState state, SuggestionOptions options)
    {
        if (!state.Selection.IsEmpty || !Range.Touches(state.Selection.Head) || !Triggers.IsProse(state.Document, Range.From))
            return null;

        // Only entities and escapes are resolved: the spaces at the end of a line are not visible text, but count here.
        string source = state.Document.Text.GetText(Range);
        string query = source.AsSpan().ContainsAny('\\', '&') ? state.Document.GetVisibleText(Range) : source;
        bool hasSpace = options.AllowSpaces ? query is [var first, ..] && char.IsWhiteSpace(first) : query.Any(char.IsWhiteSpace);
        return hasSpace || query.Length > options.MaxQueryLength ? null : query;
    }
}
