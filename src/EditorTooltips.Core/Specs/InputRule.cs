using System.Text.RegularExpressions;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>An edit that follows from what was just typed. It is an undo step of its own, so one undo gives back the typed text.</summary>
/// <param name="Pattern">Matched against the line before the caret, at most 500 characters of it. The match must end at the caret.</param>
/// <param name="Edit">Gets the state, the match and its place in the document. Returns null to pass.</param>
public sealed record InputRule(Regex Pattern, Func<EditorState, Match, SourceRange, Transaction?> Edit)
{
    private const int LookBehind = 500;

    /// <summary>A rule that replaces the match. <paramref name="replacement"/> can name groups, as in <c>$1</c>.</summary>
    public InputRule(Regex pattern, string replacement)
        : this(pattern, (state, match, range) => state.CreateTransaction().Replace(range.From, range.To, match.Result(replacement)))
    {
    }

    /// <summary>Whether it also applies in code spans and code blocks. Default: false.</summary>
    public bool AppliesInCode { get; init; }

    internal Transaction? Try(EditorState state)
    {
        MarkdownDocument document = state.Document;
        int caret = state.Selection.Head;
        int from = Math.Max(document.Text.LineAt(caret).From, caret - LookBehind);
        Match match = Pattern.Match(document.GetText(from, caret));
        while (match.Success && from + match.Index + match.Length != caret)
            match = match.NextMatch();

        bool InCode() => document.NodesIn(new SourceRange(caret, caret)).Any(node => node.Type == Nodes.CodeBlock || (node.Type == Marks.Code && node.Content.Touches(caret)));
        return match.Success && (AppliesInCode || !InCode()) ? Edit(state, match, new SourceRange(from + match.Index, caret)) : null;
    }
}
