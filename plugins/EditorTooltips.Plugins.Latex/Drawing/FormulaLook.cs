using Avalonia.Controls;
using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Latex;

/// <summary>
/// Draws a formula in place of its source. In Live mode the caret reveals that, with the formula after it.
/// </summary>
internal static class FormulaLook
{
    public static void Decorate(LineDecorations line, SyntaxNode node)
    {
        var formula = Formula.Of(node);
        var drawing = new Drawing(formula.Tex, formula.IsDisplayed);
        SourceRange range = formula.Range;
        if (line.IsRevealed(range))
        {
            line.Style(range, TextStyle.Monospace).Style(range, TextStyle.Markup);
            if (formula.IsDisplayed && formula.Tex.Length > 0)
                line.Replace(new SourceRange(range.To, range.To), drawing with { TakesRow = true });
            return;
        }

        bool standsAlone = formula.IsDisplayed && line.Line.Block is { } block && block.Range == range;
        if (line.View.Options.IsRich || !line.Range.Contains(range))
            line.Atom(range, drawing with { TakesRow = standsAlone });
        else
            line.Replace(range, drawing with { TakesRow = standsAlone });

        if (node.IsBlock && line.View.Options.IsRich)
            line.SelectWhole(range);
    }

    private sealed record Drawing(string Tex, bool IsDisplayed) : Widget
    {
        public bool TakesRow { get; init; }

        protected override bool FollowsText => true;

        protected override Control Create(EditorView view)
        {
            var drawn = new FormulaView(view) { TakesRow = TakesRow, FlowDirection = FlowDirection.LeftToRight };
            drawn.Show(Tex, IsDisplayed);
            return drawn;
        }
    }
}
