using System.Text.RegularExpressions;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>An edit that follows from what was just typed. It is an undo step of its own, so one undo gives back the typed text.</summary>
/// <param name="Pattern">
/// Matched against the line before the caret, at most 500 characters of it; in Rich mode, against what shows of the block.
/// The match must end at the caret.
/// </param>
/// <param name="Edit">Gets the state, the match and its place in the document. Returns null to pass.</param>
public sealed record InputRule(Regex Pattern, Func<EditorState, Match, SourceRange, Transaction?> Edit)
{
    /// <summary>A rule that replaces the match. <paramref name="replacement"/> can name groups, as in <c>$1</c>.</summary>
    public InputRule(Regex pattern, string replacement)
        : this(pattern, (state, match, range) => Replace(state, match, range, match.Result(replacement)))
    {
    }

    /// <summary>Whether it also applies in code spans and code blocks. Default: false.</summary>
    public bool AppliesInCode { get; init; }

    internal Transaction? Try(EditorState state, TextBeforeCaret before)
    {
        Match match = Pattern.Match(before.Text);
        while (match.Success && match.Index + match.Length != before.Text.Length)
            match = match.NextMatch();
        if (!match.Success || (!AppliesInCode && IsInCode(state.Document, state.Selection.Head)))
            return null;

        Transaction? transaction = Edit(state, match, before.SourceOf(match.Index, before.Text.Length));
        transaction?.IsInputRule = true;
        return transaction;
    }

    private static bool IsInCode(MarkdownDocument document, int caret) => document.NodesIn(new SourceRange(caret, caret))
        .Any(node => node.Type == Nodes.CodeBlock || (node.Type == Marks.Code && node.Content.Touches(caret)));

    /// <summary>A match of visible text may have hidden delimiters in it, which must keep their partners.</summary>
    private static Transaction Replace(EditorState state, Match match, SourceRange range, string text) =>
        range.Length == match.Length
            ? state.CreateTransaction().Replace(range.From, range.To, text)
            : state.CreateTransaction().Select(range.From, range.To).ReplaceSelection(text);
}
