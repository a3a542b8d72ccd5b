using Avalonia;
using Avalonia.Input;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Latex;

/// <summary>The Enter and the click that open a formula's editor.</summary>
internal static class FormulaOpening
{
    public static bool OnKeyDown(EditorView view, KeyEventArgs e, FormulaEditor editor)
    {
        if (e.Key != Key.Enter || e.KeyModifiers != KeyModifiers.None || !view.IsEditable || view.Options.SourceMode)
            return false;
        if (Formula.At(view.State) is { } formula)
            return IsHeld(view, formula) && editor.Open(isBlock: false);
        if (!view.Options.IsRich || TypedOpening(view.State) is not { } opening)
            return false;

        view.Dispatch(view.State.CreateTransaction().Select(opening.From, opening.To));
        return editor.Open(isBlock: true);
    }

    public static bool OnPressed(EditorView view, PointerPressedEventArgs e, FormulaEditor editor)
    {
        bool isPlainPress = e.Properties.IsLeftButtonPressed && e.KeyModifiers == KeyModifiers.None;
        if (!isPlainPress || !view.IsEditable || e.Source is not FormulaView)
            return false;

        Point point = e.GetPosition(view.Control);
        if ((view.GetCharacterAt(point) ?? view.GetOffsetAt(point)) is not { } offset)
            return false;
        if (Formula.Around(view.State.Document, new SourceRange(offset, offset)) is not { Range: var range })
            return false;

        view.Dispatch(view.State.CreateTransaction().Select(range.From, range.To));
        view.Focus();
        return editor.Open(isBlock: false);
    }

    /// <summary>
    /// Beside a formula Enter parts the text, and in the shown source of a displayed one it adds a line.
    /// </summary>
    private static bool IsHeld(EditorView view, Formula formula)
    {
        SourceRange selection = view.State.Selection.Range;
        bool isInside = formula.Range.From < selection.From && selection.To < formula.Range.To;
        return selection == formula.Range || (isInside && (view.Options.IsRich || !formula.IsDisplayed));
    }

    /// <summary>The paragraph at the caret, if it is only what opens a displayed formula.</summary>
    private static SourceRange? TypedOpening(EditorState state)
    {
        const int longestOpening = 16;
        SyntaxNode? block = state.Document.LineAt(state.Selection.Head).Block;
        bool isAtShortEnd = block?.Type == Nodes.Paragraph
            && block.Content.Length <= longestOpening
            && state.Selection.From == block.Content.To;
        return isAtShortEnd && state.Document.GetVisibleText(block!.Content) is "$$" or "```math"
            ? block.Content
            : null;
    }
}
