namespace EditorTooltips;

/// <summary>The commands that every editor has.</summary>
public static class CoreCommands
{
    private const int Priority = -100;

    /// <summary>Mod+Z. Restores the selection too.</summary>
    public static CommandKey Undo { get; } = new(nameof(Undo));

    /// <summary>Mod+Shift+Z or Mod+Y.</summary>
    public static CommandKey Redo { get; } = new(nameof(Redo));

    /// <summary>Mod+A.</summary>
    public static CommandKey SelectAll { get; } = new(nameof(SelectAll));

    /// <summary>Mod+C. The clipboard gets Markdown as its text, with HTML beside it.</summary>
    public static CommandKey Copy { get; } = new(nameof(Copy));

    /// <summary>Mod+X. The text is deleted only once the clipboard has it.</summary>
    public static CommandKey Cut { get; } = new(nameof(Cut));

    /// <summary>Mod+V. The clipboard answers asynchronously, so the text may arrive after this returns.</summary>
    public static CommandKey Paste { get; } = new(nameof(Paste));

    /// <summary>Mod+Shift+V. Takes only the clipboard's text, which in Rich mode is never read as Markdown.</summary>
    public static CommandKey PastePlain { get; } = new(nameof(PastePlain));

    /// <summary>Mod+/. Switches <see cref="ViewOptions.SourceMode"/>.</summary>
    public static CommandKey ToggleSourceMode { get; } = new(nameof(ToggleSourceMode));

    internal static IReadOnlyList<EditorCommand> Definitions { get; } =
    [
        Undo.Define(view => Dispatch(view, view.History.Undo(view.State)), view => view.History.CanUndo),
        Redo.Define(view => Dispatch(view, view.History.Redo(view.State)), view => view.History.CanRedo),
        SelectAll.Define(view => Dispatch(view, view.State.CreateTransaction().Select(0, view.State.Document.Length))) with { WorksReadOnly = true },
        Copy.Define(view => ClipboardTransfer.Copy(view, cut: false), HasSelection) with { WorksReadOnly = true },
        Cut.Define(view => ClipboardTransfer.Copy(view, cut: true), HasSelection),
        Paste.Define(view => ClipboardTransfer.Paste(view, onlyText: false)),
        PastePlain.Define(view => ClipboardTransfer.Paste(view, onlyText: true)),
        ToggleSourceMode.Define(SwitchSourceMode, activity: view => view.Options.SourceMode ? CommandActivity.On : CommandActivity.Off) with { WorksReadOnly = true },
    ];

    internal static IReadOnlyList<Shortcut> Shortcuts { get; } =
    [
        new("Mod+Z", Undo, Priority),
        new("Mod+Shift+Z", Redo, Priority),
        new("Mod+Y", Redo, Priority),
        new("Mod+A", SelectAll, Priority),
        new("Mod+C", Copy, Priority),
        new("Ctrl+Insert", Copy, Priority),
        new("Mod+X", Cut, Priority),
        new("Shift+Delete", Cut, Priority),
        new("Mod+V", Paste, Priority),
        new("Mod+Shift+V", PastePlain, Priority),
        new("Shift+Insert", Paste, Priority),
        new("Mod+/", ToggleSourceMode, Priority),
    ];

    private static bool HasSelection(EditorView view) => !view.State.Selection.IsEmpty;

    private static bool Dispatch(EditorView view, Transaction transaction)
    {
        view.Dispatch(transaction);
        return true;
    }

    private static bool SwitchSourceMode(EditorView view)
    {
        view.Ctx.Update(EditorSlices.ViewOptions, options => options with { SourceMode = !options.SourceMode });
        return true;
    }
}
