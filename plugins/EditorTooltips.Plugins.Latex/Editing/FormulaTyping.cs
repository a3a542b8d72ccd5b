using System.Text;
using System.Text.RegularExpressions;
using EditorTooltips.Documents;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Presets;

namespace EditorTooltips.Plugins.Latex;

/// <summary>Typing in Rich mode, where dollars are text until a rule makes maths of them.</summary>
internal static partial class FormulaTyping
{
    private const int LookBehind = 500;

    public static InputRule RuleFor(Ctx ctx) =>
        new(LastDollar(), (state, _, _) => ctx.Get(EditorSlices.ViewOptions).IsRich ? MakeFormula(state) : null);

    public static bool TypeBesideFormula(EditorView view, string typed)
    {
        if (!view.Options.IsRich || !view.State.Selection.IsEmpty)
            return false;

        return Formula.At(view.State) switch
        {
            { Delimiter: Delimiter.TwoDollars, Range: var range } => TypeBesideDisplayed(view, range, typed),
            { Delimiter: Delimiter.Dollar, Range: var range } => TypeBesideInline(view, range, typed),
            _ => false,
        };
    }

    /// <summary>A displayed formula that is a paragraph by itself stays so: text typed beside it gets a paragraph of its own.</summary>
    private static bool TypeBesideDisplayed(EditorView view, SourceRange range, string typed)
    {
        TextSelection caret = view.State.Selection;
        SyntaxNode? block = view.State.Document.LineAt(range.From).Block;
        bool isAlone = block?.Type == Nodes.Paragraph && block.Content == range;
        if (!isAlone || (caret.Head != range.From && caret.Head != range.To))
            return false;

        view.InOneUndoStep(() =>
        {
            view.Commands.Execute(EditingCommands.InsertLineBreak);

            // Enter at a paragraph's start leaves the empty one above the caret.
            if (caret.Head == range.From)
                view.Dispatch(view.State.CreateTransaction().Select(range.From));
            view.Dispatch(view.Type(typed).ScrollIntoView());
        });
        return true;
    }

    /// <summary>
    /// GitHub reads no formula in <c>$n$th</c>, so a letter beside one gives it the delimiters that hold anywhere. A
    /// digit does not: <c>$5-$</c> was then the start of <c>$5-$10</c>.
    /// </summary>
    private static bool TypeBesideInline(EditorView view, SourceRange range, string typed)
    {
        TextSelection caret = view.State.Selection;
        if (!typed.All(char.IsAsciiLetterOrDigit))
            return false;

        if (caret.Head == range.To && typed.All(char.IsAsciiDigit))
        {
            view.Dispatch(view.State.CreateTransaction().ReplaceSelection(typed).WithHistory(HistoryMode.Typing));
            return true;
        }

        Transaction respelling = view.State.CreateTransaction().Insert(range.To - 1, "`").Insert(range.From + 1, "`");
        view.InOneUndoStep(() =>
        {
            view.Dispatch(respelling.Select(caret.Head == range.From ? range.From : range.To + "``".Length));
            view.Dispatch(view.Type(typed));
        });
        return true;
    }

    private static Transaction? MakeFormula(EditorState state)
    {
        (MarkdownDocument document, int caret) = (state.Document, state.Selection.Head);
        if (PasteEdits.IsVerbatim(document, caret))
            return null;

        int start = Math.Max(document.LineAt(caret).ContentStart, caret - LookBehind);
        (string typed, List<int> offsets) = AsTyped(document, new SourceRange(start, caret));
        if (Typed().Match(typed) is not { Success: true } match)
            return null;

        var range = new SourceRange(offsets[match.Index], caret);
        string tex = match.Groups["tex"].Value.Trim();
        Delimiter delimiter = match.Value[1] == '$' ? Delimiter.TwoDollars : Delimiter.Dollar;
        bool isInOneSpan = SpanAt(document, range.From) == SpanAt(document, range.To - 1);
        if (!isInOneSpan)
            return null;

        Transaction? made = FormulaWriter.Replace(state.CreateTransaction, range, tex, delimiter, isAlone: false);
        return made?.SetMeta(RichInput.CanBeTakenBack, true);
    }

    /// <summary>The innermost block or span that holds a character.</summary>
    private static SyntaxNode? SpanAt(MarkdownDocument document, int offset) => document
        .NodesIn(new SourceRange(offset, offset))
        .LastOrDefault(node => node.Range.Contains(offset) && node.Type != Nodes.Escape);

    /// <summary>
    /// The source without the backslashes that keep it text, and where each character of that starts.
    /// </summary>
    private static (string Typed, List<int> Offsets) AsTyped(MarkdownDocument document, SourceRange range)
    {
        HashSet<int> escapes =
            [.. document.NodesIn(range).Where(node => node.Type == Nodes.Escape).Select(node => node.Range.From)];
        var typed = new StringBuilder();
        var offsets = new List<int>();
        for (int offset = range.From; offset < range.To; offset++)
        {
            offsets.Add(offset);
            offset += escapes.Contains(offset) ? 1 : 0;
            typed.Append(document.Text[offset]);
        }

        return (typed.ToString(), offsets);
    }

    [GeneratedRegex(@"\$$", RegexOptions.RightToLeft)]
    private static partial Regex LastDollar();

    [GeneratedRegex(
        @"(?<![A-Za-z0-9$\\])"
        + @"(?:\$\$(?<tex>(?:\\.|[^$\\])+)\$\$|\$(?!\s)(?<tex>(?:\\.|[^$\\])+)(?<!\s)\$)\z")]
    private static partial Regex Typed();
}
