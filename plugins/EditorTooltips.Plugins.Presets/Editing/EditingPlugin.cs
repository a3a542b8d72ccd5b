using EditorTooltips.Documents;
using EditorTooltips.Hosting;
using static EditorTooltips.Plugins.Presets.EditingCommands;

namespace EditorTooltips.Plugins.Presets;

/// <summary>Binds the editing functions of Documents to commands, keys and pasting.</summary>
internal static class EditingPlugin
{
    /// <summary>Below a plugin's default, so that a menu or a stranger's shortcut sees Enter, Tab and pasted text first.</summary>
    private const int Priority = -50;

    private static readonly PluginKey Key = new("editing");

    private delegate DocumentEdit? Edit(MarkdownDocument document, TextSelection selection);

    public static void Prepare(Ctx ctx)
    {
        ctx.Add(EditorSlices.CommandDefinitions, [.. MarkCommands(), .. LinkCommands(), .. BlockCommands(), .. KeyCommands()]);
        ctx.Add(EditorSlices.Shortcuts, Shortcuts());
        ctx.Add(EditorSlices.PluginSpecs, new PluginSpec { Key = Key, Priority = Priority, Props = new EditorProps { HandlePaste = Paste } });
    }

    private static Shortcut[] Shortcuts() =>
    [
        new("Mod+B", ToggleBold, Priority),
        new("Mod+I", ToggleItalic, Priority),
        new("Mod+Shift+X", ToggleStrikethrough, Priority),
        new("Mod+E", ToggleCode, Priority),
        new("Mod+OemBackslash", ClearFormatting, Priority),
        new("Mod+OemPipe", ClearFormatting, Priority), // The backslash is one key or the other, by layout.
        new("Mod+Alt+0", SetParagraph, Priority),
        .. Enumerable.Range(1, 6).Select(level => new Shortcut($"Mod+Alt+{level}", ToggleHeading.With(level), Priority)),
        new("Mod+Shift+B", ToggleQuote, Priority),
        new("Mod+Shift+7", ToggleNumberedList, Priority - 100), // Some layouts have the slash of Mod+/ there, and that goes first.
        new("Mod+Shift+8", ToggleBulletList, Priority),
        new("Mod+Shift+9", ToggleTaskList, Priority),
        new("Mod+Alt+C", ToggleCodeBlock, Priority),
        new("Shift+Enter", InsertHardBreak, Priority),
        new("Enter", InsertLineBreak, Priority),
        new("Tab", Indent, Priority),
        new("Shift+Tab", Outdent, Priority),
        .. DeletingModifiers().Select(modifiers => new Shortcut(modifiers + "Backspace", JoinBackward, Priority)),

        // Shift+Delete cuts, if there is a selection, and then this command refuses.
        .. DeletingModifiers().Select(modifiers => new Shortcut(modifiers + "Delete", JoinForward, Priority)),
    ];

    /// <summary>At a line's edge, the keys that delete a word take a marker whole, as the plain ones do.</summary>
    private static string[] DeletingModifiers()
    {
        string byWord = OperatingSystem.IsMacOS() ? "Alt+" : "Ctrl+";
        return ["", "Shift+", byWord, byWord + "Shift+"];
    }

    private static EditorCommand[] MarkCommands() =>
    [
        ToggleMark.Define(Toggle, (view, mark) => CoverageOf(view, mark) != Coverage.NotApplicable, (view, mark) => ActivityOf(CoverageOf(view, mark))),
        Define(ToggleBold, view => Toggle(view, Marks.Bold), view => CoverageOf(view, Marks.Bold)),
        Define(ToggleItalic, view => Toggle(view, Marks.Italic), view => CoverageOf(view, Marks.Italic)),
        Define(ToggleStrikethrough, view => Toggle(view, Marks.Strikethrough), view => CoverageOf(view, Marks.Strikethrough)),
        Define(ToggleCode, view => Toggle(view, Marks.Code), view => CoverageOf(view, Marks.Code)),
        ClearFormatting.Define(
            view => Run(view, (document, selection) => MarkEdits.Clear(document, selection) ?? new DocumentEdit(ChangeSet.Empty, selection)),
            view => view.State.WaitingMarks.Count > 0 || MarkEdits.CanClear(view.State.Document, view.State.Selection)),
    ];

    private static EditorCommand[] LinkCommands() =>
    [
        SetLink.Define(
            (view, target) => Run(view, (document, selection) => LinkEdits.Set(document, selection, target)),
            (view, _) => LinkEdits.CanSet(view.State.Document, view.State.Selection)),
        RemoveLink.Define(view => Run(view, LinkEdits.Remove), view => LinkEdits.CanRemove(view.State.Document, view.State.Selection)),
        InsertImage.Define(
            view => Run(view, (document, selection) => LinkEdits.InsertImage(document, selection, new LinkTarget(""))),
            view => view.State.Document.Schema.Contains(Nodes.Image) && LinkEdits.CanSet(view.State.Document, TextSelection.Caret(view.State.Selection.From))),
    ];

    private static EditorCommand[] BlockCommands() =>
    [
        ToggleHeading.Define(
            (view, level) => Toggle(view, (BlockKind)level),
            (view, level) => level is >= 1 and <= 6 && CoverageOf(view, (BlockKind)level) != Coverage.NotApplicable,
            (view, level) => level is >= 1 and <= 6 ? ActivityOf(CoverageOf(view, (BlockKind)level)) : CommandActivity.Off),
        Define(SetParagraph, BlockKind.Paragraph),
        Define(ToggleQuote, BlockKind.Quote),
        Define(ToggleBulletList, BlockKind.BulletList),
        Define(ToggleNumberedList, BlockKind.NumberedList),
        Define(ToggleTaskList, BlockKind.TaskList),
        Define(ToggleCodeBlock, BlockKind.CodeBlock),
        InsertRule.Define(view => Run(view, BlockEdits.InsertRule), view => AppliesAtHead(view, BlockEdits.InsertRule)),
        InsertTable.Define(view => Run(view, BlockEdits.InsertTable), view => AppliesAtHead(view, BlockEdits.InsertTable)),
    ];

    private static EditorCommand[] KeyCommands() =>
    [
        InsertLineBreak.Define(view => Run(view, (document, selection) => Keeping(view, KeyEdits.Enter(document, selection)))),
        InsertHardBreak.Define(view => Run(view, (document, selection) => Keeping(view, KeyEdits.HardBreak(document, selection)))),
        Indent.Define(view => Run(view, KeyEdits.Indent), view => AppliesAtHead(view, KeyEdits.Indent)),
        Outdent.Define(view => Run(view, KeyEdits.Outdent), view => AppliesAtHead(view, KeyEdits.Outdent)),
        JoinBackward.Define(view => Run(view, KeyEdits.Backspace), view => !view.Options.SourceMode && KeyEdits.Backspace(view.State.Document, view.State.Selection) is not null),
        JoinForward.Define(view => Run(view, KeyEdits.Delete), view => !view.Options.SourceMode && KeyEdits.Delete(view.State.Document, view.State.Selection) is not null),
    ];

    private static EditorCommand Define(CommandKey key, BlockKind kind) => Define(key, view => Toggle(view, kind), view => CoverageOf(view, kind));

    private static EditorCommand Define(CommandKey key, Func<EditorView, bool> toggle, Func<EditorView, Coverage> coverage) =>
        key.Define(toggle, view => coverage(view) != Coverage.NotApplicable, view => ActivityOf(coverage(view)));

    private static bool Run(EditorView view, Edit make)
    {
        if (make(view.State.Document, view.State.Selection) is not { } edit)
            return false;

        // After formatting everything, the page should stay where it is.
        Transaction transaction = view.State.CreateTransaction().Apply(edit);
        view.Dispatch(edit.Selection.IsEmpty || edit.Changes.IsEmpty ? transaction.ScrollIntoView() : transaction);
        return true;
    }

    /// <summary>A long selection is not worth reading only to say whether a command applies.</summary>
    private static bool AppliesAtHead(EditorView view, Edit edit) => edit(view.State.Document, TextSelection.Caret(view.State.Selection.From)) is not null;

    /// <summary>A mark that someone switched on still waits on the next line. One that only waited for a space to be followed does not.</summary>
    private static DocumentEdit Keeping(EditorView view, DocumentEdit edit) => edit with { Waiting = [.. view.State.WaitingMarks.Where(mark => mark.Intent == MarkIntent.Start)] };

    private static bool Toggle(EditorView view, MarkType mark) => Run(view, (document, selection) => MarkEdits.Toggle(document, selection, mark, view.State.WaitingMarks));

    private static bool Toggle(EditorView view, BlockKind kind) => Run(view, (document, selection) => BlockEdits.Toggle(document, selection, kind));

    private static Coverage CoverageOf(EditorView view, MarkType mark) =>
        view.State.WaitingMarks.Any(waiting => waiting.Mark == mark && waiting.Intent != MarkIntent.End)
            ? Coverage.All
            : MarkEdits.GetCoverage(view.State.Document, view.State.Selection, mark);

    private static Coverage CoverageOf(EditorView view, BlockKind kind) => BlockEdits.GetCoverage(view.State.Document, view.State.Selection, kind);

    private static CommandActivity ActivityOf(Coverage coverage) =>
        coverage == Coverage.All ? CommandActivity.On : coverage == Coverage.Some ? CommandActivity.Mixed : CommandActivity.Off;

    private static bool Paste(EditorView view, string text) => Run(view, (document, selection) => LinkEdits.Paste(document, selection, text));
}
