using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Latex;

/// <summary>
/// Edits the selected formula, or makes one of the selection. It writes nothing until it is confirmed.
/// </summary>
internal sealed class FormulaEditor(EditorView view) : IPluginView
{
    /// <summary>As high as the link form.</summary>
    private const int Priority = 200;

    private (TooltipProvider Provider, FormulaForm Form)? _parts;

    /// <summary>How the formula is to be written. Null while the editor is closed.</summary>
    private Delimiter? _delimiter;

    /// <summary>The formula that is the whole selection.</summary>
    private Formula? Selected => Formula.At(view.State) is { } found && found.Range == view.State.Selection.Range
        ? found
        : null;

    public bool Open(bool isBlock)
    {
        (TooltipProvider provider, FormulaForm form) = _parts ??= Build();
        Formula? formula = isBlock ? null : Formula.At(view.State);
        SourceRange range = formula?.Range ?? view.State.Selection.Range;
        view.Dispatch(view.State.CreateTransaction().Select(range.From, range.To).ScrollIntoView());
        view.Control.UpdateLayout();

        _delimiter = formula?.Delimiter ?? (isBlock ? Delimiter.TwoDollars : Delimiter.Dollar);
        string tex = formula?.Tex ?? (isBlock ? "" : view.State.Document.GetVisibleText(range));
        form.Fill(tex, formula?.IsDisplayed ?? isBlock);
        provider.Update(view, view.State);
        provider.Show();
        if (provider.IsShown)
            form.FocusField();
        else
            Close();
        return provider.IsShown;
    }

    /// <summary>Another writer's edit moves the selection with the formula, so the editor can stay.</summary>
    public void Update(EditorView view, EditorState previous)
    {
        if (view.State.Document == previous.Document && view.State.Selection != previous.Selection)
            Close();
        else if (_delimiter is not null)
            _parts!.Value.Provider.Update(view, previous);
    }

    public void Dispose()
    {
        _delimiter = null;
        _parts?.Provider.Dispose();
    }

    private void Close()
    {
        if (_delimiter is null)
            return;
        _delimiter = null;
        _parts!.Value.Provider.Hide();
    }

    private (TooltipProvider, FormulaForm) Build()
    {
        var form = new FormulaForm(view, Submit);
        var provider = new TooltipProvider(new TooltipProviderOptions
        {
            Content = form.Surface,
            ShouldShow = (_, _) => _delimiter is not null && view.IsEditable,
            Offset = LatexTheme.Spacing.Resolve(view.Control),
            Position = new TooltipPosition { Placement = Placement.Bottom },
            Group = TooltipGroups.Selection,
            Priority = Priority,
            ClosesOnOutsidePress = true,
            StaysInInactiveWindow = true,
            Interactions = [new RoleInteraction { Role = FloatingRole.Dialog }],
        });
        provider.Hidden += (_, _) => Close();
        return (provider, form);
    }

    /// <summary>An empty text takes the formula out.</summary>
    private void Submit(string tex)
    {
        if (_delimiter is not { } delimiter)
            return;

        Transaction? edit = Selected switch
        {
            null => tex.Length == 0 ? view.State.CreateTransaction() : Insert(tex, delimiter),
            _ when tex.Length == 0 => view.Type(""),
            { } same when same.Tex == tex => view.State.CreateTransaction().Select(same.Range.To),
            { Range: var range } => Replace(view.State.CreateTransaction, range, tex, delimiter),
        };
        if (edit is null)
        {
            _parts!.Value.Form.Refuse(view.Resolve(LatexWords.Unwritable));
            return;
        }

        Close();
        view.Dispatch(edit.ScrollIntoView());
        view.Focus();
    }

    private Transaction? Insert(string tex, Delimiter delimiter)
    {
        // A stand-in gets the place ready, as any typed letter would, and a block then parts the text around it.
        string standIn = delimiter == Delimiter.TwoDollars ? "```math\nx\n```" : "$`x`$";
        Transaction Begin()
        {
            Transaction opened = view.State.Selection.IsEmpty ? view.BeginEdit() : view.Type("");
            bool isInTable = TableArea.Of(opened.Document, opened.Selection) is not null;
            return opened.Apply(
                PasteEdits.Insert(opened.Document, opened.Selection.Head, isInTable ? "$`x`$" : standIn));
        }

        Transaction ready = Begin();
        return Formula.Around(ready.Document, ready.Selection.Range) is { Range: var range }
            ? Replace(Begin, range, tex, delimiter)
            : null;
    }

    private static Transaction? Replace(Func<Transaction> begin, SourceRange range, string tex, Delimiter delimiter)
    {
        bool isAlone = begin().Document.LineAt(range.From).Block?.Range == range;
        return FormulaWriter.Replace(begin, range, tex, delimiter, isAlone);
    }
}
