using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.SlashMenu;
using EditorTooltips.Plugins.Toolbar;

namespace EditorTooltips.Plugins.Latex;

/// <summary>Draws <c>$…$</c>, <c>$$…$$</c> and <c>math</c> fences, and edits them. <c>UseLatex</c> adds it.</summary>
/// <remarks>The first formula loads the typesetter and its fonts, off the UI thread.</remarks>
public sealed class LatexPlugin : IEditorPlugin
{
    private const string RootIcon = "M3.5 13.5L6 12l3 7.5L13 5h7.5M15 11l4.5 6M19.5 11L15 17";
    private const string SumIcon = "M17.5 7.5V5h-11l6 7l-6 7h11v-2.5";

    /// <summary>
    /// Mod+Shift+M. Opens the editor for the formula at the selection, or for a new one of the selected text.
    /// </summary>
    public static CommandKey Edit { get; } = new("EditFormula");

    /// <summary>Opens the editor for a new formula on a line of its own.</summary>
    public static CommandKey InsertBlock { get; } = new("InsertFormulaBlock");

    /// <inheritdoc/>
    public PluginMeta Meta { get; } = new("Maths", "EditorTooltips.Plugins.Latex", "Presets");

    /// <inheritdoc/>
    public void Prepare(Ctx ctx)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        FormulaEditor? editor = null;
        ctx.Add(
            EditorSlices.Syntax,
            new SyntaxSpec(MathNodes.Dollars, FormulaLook.Decorate),
            new SyntaxSpec(MathNodes.Fence, FormulaLook.Decorate));
        ctx.Add(EditorSlices.InputRules, FormulaTyping.RuleFor(ctx));
        ctx.Add(EditorSlices.PluginSpecs, new PluginSpec
        {
            Key = new PluginKey(Meta.Name),
            WaitsForUse = true,
            View = view => editor = new FormulaEditor(view),
            Props = new EditorProps
            {
                HandleKeyDown = (view, e) => FormulaOpening.OnKeyDown(view, e, editor!),
                HandlePointerPressed = (view, e) => FormulaOpening.OnPressed(view, e, editor!),
                HandleTextInput = FormulaTyping.TypeBesideFormula,
            },
        });
        ctx.Add(
            EditorSlices.CommandDefinitions,
            Edit.Define(
                _ => editor!.Open(isBlock: false), view => Formula.At(view.State) is not null || TakesOne(view)),
            InsertBlock.Define(_ => editor!.Open(isBlock: true), TakesOne));
        ctx.Add(EditorSlices.Shortcuts, new Shortcut("Mod+Shift+M", Edit));
        AddMenuItems(ctx);
    }

    private static void AddMenuItems(Ctx ctx)
    {
        ctx.AddItems(new ToolbarItem("maths", LatexWords.Inline)
        {
            Command = Edit,
            Group = "marks",
            Icon = () => new FloatingIcon(RootIcon),
        });
        ctx.AddItems(
            Item("mathsBlock", LatexWords.Block, InsertBlock, SumIcon),
            Item("maths", LatexWords.Inline, Edit, RootIcon));

        static SlashItem Item(string id, ThemeResource<string> label, CommandKey command, string icon) =>
            new(id, label) { Command = command, Keywords = LatexWords.Keywords, Icon = () => new FloatingIcon(icon) };
    }

    /// <summary>A formula can take the place of text within one block, but not in code.</summary>
    private static bool TakesOne(EditorView view)
    {
        (MarkdownDocument document, TextSelection selection) = (view.State.Document, view.State.Selection);
        return !PasteEdits.IsVerbatim(document, selection.From)
            && document.LineAt(selection.From).Block == document.LineAt(selection.To).Block
            && TableArea.Of(document, selection) is not { IsRectangle: true };
    }
}
