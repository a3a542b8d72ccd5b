using EditorTooltips.Documents;
using EditorTooltips.Hosting;
using static EditorTooltips.Plugins.Presets.EditingCommands;

namespace EditorTooltips.Plugins.Presets;

/// <summary>Binds the editing functions of Documents to commands, keys and pasting.</summary>
internal static class EditingPlugin
{
    /// <summary>Below a plugin's default, so that a menu or a stranger's shortcut sees Enter, Tab and pasted text first.</summary>
    public const int Priority = -50;

    private static readonly PluginKey Key = new("editing");

    /// <summary>These hold nothing of one editor, so all share them.</summary>
    private static readonly EditorCommand[] SharedCommands = [.. InlineCommands(), .. LinkCommands(), .. BlockCommands(), .. KeyCommands()];
    private static readonly Shortcut[] SharedShortcuts = Shortcuts();

    public static void Prepare(Ctx ctx)
    {
        ctx.Add(EditorSlices.CommandDefinitions, SharedCommands);
        ctx.Add(EditorSlices.Shortcuts, SharedShortcuts);
        ctx.Add(EditorSlices.PluginSpecs, new PluginSpec { Key = Key, Priority = Priority, Props = new EditorProps { HandleClipboard = Paste } });
        RichKeys.Prepare(ctx);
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
        new("Mod+Shift+N", ToggleNumberedList, Priority - 101), // For those layouts, such as German.
        new("Mod+Shift+8", ToggleBulletList, Priority),
        new("Mod+Shift+9", ToggleTaskList, Priority),
        new("Mod+Alt+C", ToggleCodeBlock, Priority),
        new("Shift+Enter", InsertHardBreak, Priority),
        new("Enter", InsertLineBreak, Priority),
        new("Mod+Enter", LeaveBlock, Priority),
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

    private static EditorCommand[] InlineCommands() =>
    [
        ToggleMark.Define(
            Toggle,
            (view, mark) => MarkCommands.CoverageOf(view, mark) != Coverage.NotApplicable,
            (view, mark) => ActivityOf(MarkCommands.CoverageOf(view, mark))),
        Define(ToggleBold, Marks.Bold),
        Define(ToggleItalic, Marks.Italic),
        Define(ToggleStrikethrough, Marks.Strikethrough),
        Define(ToggleCode, Marks.Code),
        ClearFormatting.Define(
            Clear,
            view => view.State.WaitingMarks.Count > 0 || MarkEdits.CanClear(view.State.Document, view.State.Selection)),
    ];

    private static EditorCommand[] LinkCommands() =>
    [
        SetLink.Define(
            (view, target) => view.Run((document, selection) => LinkEdits.Set(document, selection, target)),
            (view, _) => view.Target() is var (document, selection) && LinkEdits.CanSet(document, selection)),
        RemoveLink.Define(view => view.Run(LinkEdits.Remove), view => LinkEdits.CanRemove(view.State.Document, view.State.Selection)),
        InsertImage.Define(
            view => view.Run((document, selection) => LinkEdits.InsertImage(document, selection, new LinkTarget(""))),
            view => view.Target() is var (document, selection)
                && document.Schema.Contains(Nodes.Image)
                && LinkEdits.CanSet(document, TextSelection.Caret(selection.From))),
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
        InsertRule.Define(view => view.RunSettled(BlockEdits.InsertRule), view => view.AppliesAtHead(BlockEdits.InsertRule)),
        InsertTable.Define(view => view.RunSettled(BlockEdits.InsertTable), view => view.AppliesAtHead(BlockEdits.InsertTable)),
    ];

    private static EditorCommand[] KeyCommands() =>
    [
        InsertLineBreak.Define(view => view.Options.IsRich ? RichKeys.Enter(view) : LiveEnter(view)),
        InsertHardBreak.Define(view => view.Run((document, selection) => HardBreak(view, document, selection))),
        LeaveBlock.Define(view => view.Run(Leave), view => !view.Options.SourceMode && IsInClosedBlock(view.State.Document, view.State.Selection)),
        Indent.Define(view => view.RunSettled(KeyEdits.Indent), view => view.AppliesAtHead(KeyEdits.Indent)),
        Outdent.Define(view => view.RunSettled(KeyEdits.Outdent), view => view.AppliesAtHead(KeyEdits.Outdent)),
        DefineJoin(JoinBackward, RichEdits.Backspace, KeyEdits.Backspace),
        DefineJoin(JoinForward, RichEdits.Delete, KeyEdits.Delete),
    ];

    private static EditorCommand Define(CommandKey key, MarkType mark) =>
        Define(key, view => Toggle(view, mark), view => MarkCommands.CoverageOf(view, mark));

    private static EditorCommand Define(CommandKey key, BlockKind kind) => Define(key, view => Toggle(view, kind), view => CoverageOf(view, kind));

    private static EditorCommand Define(CommandKey key, Func<EditorView, bool> toggle, Func<EditorView, Coverage> coverage) =>
        key.Define(toggle, view => coverage(view) != Coverage.NotApplicable, view => ActivityOf(coverage(view)));

    /// <summary>In a table's cell the editor's own keys delete, and stop at its edges.</summary>
    private static EditorCommand DefineJoin(CommandKey key, Edit rich, Edit live)
    {
        return key.Define(view => view.Run(Join(view)), view => !view.Options.SourceMode && view.State.Selection.IsEmpty && Applies(view));

        Edit Join(EditorView view) => (document, selection) =>
            TableArea.Of(document, selection) is not null ? null : (view.Options.IsRich ? rich : live)(document, selection);

        bool Applies(EditorView view) => view.BeginEdit() is var begun && Join(view)(begun.Document, begun.Selection) is not null;
    }

    private static bool LiveEnter(EditorView view)
    {
        (MarkdownDocument document, TextSelection selection) = (view.State.Document, view.State.Selection);

        // Tab leaves a cell's text selected, and the Enter after it must not take that.
        TableArea? cells = view.Options.SourceMode || selection.To == document.LineAt(selection.To).Block?.Range.From ? null : TableArea.Of(document, selection);
        DocumentEdit edit = cells is null
            ? KeyEdits.Enter(document, selection)
            : TableEdits.Enter(document, selection) ?? KeyEdits.Enter(document, TextSelection.Caret(cells.Table.Range.To));
        view.Dispatch(view.State.CreateTransaction().Apply(edit with { Waiting = RichKeys.MarksToCarryOn(view.State) }).ScrollIntoView());
        return true;
    }

    private static DocumentEdit HardBreak(EditorView view, MarkdownDocument document, TextSelection selection)
    {
        if (view.Options.IsRich)
            return RichEdits.HardBreak(document, selection, view.State.WaitingMarks);

        bool isInGrid = !view.Options.SourceMode && TableArea.Of(document, selection) is not null;
        DocumentEdit edit = isInGrid ? TableEdits.Type(document, selection, "<br>", []) : KeyEdits.HardBreak(document, selection);
        return edit with { Waiting = RichKeys.MarksToCarryOn(view.State) };
    }

    private static bool IsInClosedBlock(MarkdownDocument document, TextSelection selection) =>
        document.LineAt(selection.Head).Block is { } block && block.Type != Nodes.Paragraph && block.Type != Nodes.Heading;

    private static DocumentEdit Leave(MarkdownDocument document, TextSelection selection) =>
        IsInClosedBlock(document, selection) ? RichEdits.OpenGap(document, selection.Head, above: false) : new DocumentEdit(ChangeSet.Empty, selection);

    private static bool Toggle(EditorView view, MarkType mark)
    {
        bool wasOn = MarkCommands.CoverageOf(view, mark) == Coverage.All;
        bool isDone = MarkCommands.Toggle(view, mark);
        if (isDone)
            SpokenResults.Say(view, mark, !wasOn);
        return isDone;
    }

    private static bool Toggle(EditorView view, BlockKind kind)
    {
        bool wasOn = CoverageOf(view, kind) == Coverage.All;
        bool isDone = view.Run((document, selection) =>
            view.Options.IsRich ? RichEdits.ToggleBlock(document, selection, kind) : BlockEdits.Toggle(document, selection, kind));
        if (isDone)
            SpokenResults.Say(view, kind, !wasOn);
        return isDone;
    }

    private static bool Clear(EditorView view)
    {
        bool isDone = MarkCommands.Clear(view);
        if (isDone)
            view.Announce(view.Resolve(SpokenWords.Cleared));
        return isDone;
    }

    private static Coverage CoverageOf(EditorView view, BlockKind kind)
    {
        (MarkdownDocument document, TextSelection selection) = view.Target();
        return BlockEdits.GetCoverage(document, selection, kind);
    }

    private static CommandActivity ActivityOf(Coverage coverage) => coverage switch
    {
        Coverage.All => CommandActivity.On,
        Coverage.Some => CommandActivity.Mixed,
        _ => CommandActivity.Off,
    };

    private static bool Paste(EditorView view, TransferContent content) =>
        content is { IsPlain: false, Text: { } text }
        && view.Run((document, selection) => LinkEdits.Paste(document, selection, text));
}
