using System.Text.RegularExpressions;
using Avalonia.Input;
using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips.Plugins.Presets;

/// <summary>Rich mode's input rules, and the Backspace that takes one of them, or an Enter, straight back.</summary>
internal static partial class RichKeys
{
    private static readonly PluginKey<Transaction?> LastStep = new("rich keys");

    public static void Prepare(Ctx ctx)
    {
        ctx.Add(EditorSlices.InputRules, new InputRule(RuleEnding(), (state, _, _) => ctx.Get(EditorSlices.ViewOptions).IsRich ? ApplyRule(state) : null));
        ctx.Add(EditorSlices.PluginSpecs, new PluginSpec
        {
            Key = LastStep,
            Priority = EditingPlugin.Priority,
            State = new StateField<Transaction?>(_ => null, Remember),
            Props = new EditorProps { HandleKeyDown = TakeBack },
        });
    }

    public static bool Enter(EditorView view)
    {
        // In a gap, the paragraph that opens there is all that Enter asks for.
        Transaction transaction = view.BeginEdit();
        (MarkdownDocument document, TextSelection selection) = (transaction.Document, transaction.Selection);
        if (transaction.ChangesText && TableArea.Of(document, selection) is null)
        {
            view.Dispatch(transaction.ScrollIntoView());
            return true;
        }

        DocumentEdit? fence = selection.IsEmpty ? RichEdits.OpenFence(document, selection.Head) : null;
        DocumentEdit edit = fence ?? RichEdits.Enter(document, selection);
        SourceLine line = document.LineAt(selection.Head);
        bool splitsParagraph = selection.IsEmpty && line.Block?.Type == Nodes.Paragraph && line.Prefixes.Count == 0;
        transaction.Apply(edit with { Waiting = MarksToCarryOn(view.State) }).SetMeta(RichInput.CanBeTakenBack, fence is not null || splitsParagraph);
        view.Dispatch(transaction.ScrollIntoView());
        return true;
    }

    /// <summary>Bold that was switched on with nothing typed yet is still on in the next paragraph. Bold that merely went on over a space is not.</summary>
    public static WaitingMark[] MarksToCarryOn(EditorState state) => [.. state.WaitingMarks.Where(mark => mark.Intent == MarkIntent.Start)];

    /// <summary>Any punctuation may close a plugin's mark or node. A space or a dash ends a block's marker.</summary>
    [GeneratedRegex(@"[ \p{P}\p{S}]$", RegexOptions.RightToLeft)]
    private static partial Regex RuleEnding();

    private static Transaction? ApplyRule(EditorState state) =>
        RichEdits.ApplyInputRule(state.Document, state.Selection.Head) is { } edit ? state.CreateTransaction().Apply(edit) : null;

    private static Transaction? Remember(Transaction transaction, Transaction? last, EditorState state)
    {
        if (transaction.IsInputRule || (transaction.TryGetMeta(RichInput.CanBeTakenBack, out bool can) && can))
            return transaction;

        return transaction.ChangesText || transaction.Selection != transaction.Before.Selection ? null : last;
    }

    private static bool TakeBack(EditorView view, KeyEventArgs e)
    {
        bool isBackspace = e.Key == Key.Back && (e.KeyModifiers & ~KeyModifiers.Shift) == KeyModifiers.None;
        if (!isBackspace || !view.IsEditable || !view.Options.IsRich || LastStep.GetState(view.State) is not { } last)
            return false;

        view.Dispatch(view.State.CreateTransaction().Apply(last.Changes.Invert(last.Before.Document.Text)).Select(last.Before.Selection).ScrollIntoView());
        return true;
    }
}
