using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>The commands that format and shape text. Each is one undo step, and refuses in a read-only editor or if the schema lacks its type.</summary>
public static class EditingCommands
{
    /// <summary>Toggles any mark of the schema, a plugin's too: <c>new Shortcut("Mod+Shift+H", EditingCommands.ToggleMark.With(highlight))</c>.</summary>
    public static CommandKey<MarkType> ToggleMark { get; } = new(nameof(ToggleMark));

    /// <summary>Mod+B.</summary>
    public static CommandKey ToggleBold { get; } = new(nameof(ToggleBold));

    /// <summary>Mod+I.</summary>
    public static CommandKey ToggleItalic { get; } = new(nameof(ToggleItalic));

    /// <summary>Mod+Shift+X.</summary>
    public static CommandKey ToggleStrikethrough { get; } = new(nameof(ToggleStrikethrough));

    /// <summary>Mod+E. The code is the visible text, so formatting inside the selection goes.</summary>
    public static CommandKey ToggleCode { get; } = new(nameof(ToggleCode));

    /// <summary>Mod+\. Takes off every mark; links stay.</summary>
    public static CommandKey ClearFormatting { get; } = new(nameof(ClearFormatting));

    /// <summary>Opens a form for the link at the selection. The presets only declare it: without <c>UseLinkTooltip</c> it refuses.</summary>
    public static CommandKey EditLink { get; } = new(nameof(EditLink));

    /// <summary>Changes the link that holds the selection, links the selected text, or inserts a link at the caret.</summary>
    public static CommandKey<LinkTarget> SetLink { get; } = new(nameof(SetLink));

    /// <summary>Keeps the link's content. Refuses for a bare address.</summary>
    public static CommandKey RemoveLink { get; } = new(nameof(RemoveLink));

    /// <summary>Mod+Alt+0. Turns headings and code into paragraphs, and takes paragraphs out of their list item or quote.</summary>
    public static CommandKey SetParagraph { get; } = new(nameof(SetParagraph));

    /// <summary>Mod+Alt+1 to 6. Its argument is the level; it refuses any other number.</summary>
    public static CommandKey<int> ToggleHeading { get; } = new(nameof(ToggleHeading));

    /// <summary>Mod+Shift+B.</summary>
    public static CommandKey ToggleQuote { get; } = new(nameof(ToggleQuote));

    /// <summary>Mod+Shift+8.</summary>
    public static CommandKey ToggleBulletList { get; } = new(nameof(ToggleBulletList));

    /// <summary>Mod+Shift+7.</summary>
    public static CommandKey ToggleNumberedList { get; } = new(nameof(ToggleNumberedList));

    /// <summary>Mod+Shift+9.</summary>
    public static CommandKey ToggleTaskList { get; } = new(nameof(ToggleTaskList));

    /// <summary>Mod+Alt+C. The blocks' source becomes the code.</summary>
    public static CommandKey ToggleCodeBlock { get; } = new(nameof(ToggleCodeBlock));

    /// <summary>On the caret's line if that is empty, and else after the block.</summary>
    public static CommandKey InsertRule { get; } = new(nameof(InsertRule));

    /// <summary>Three columns, a header and two rows, where a rule would go.</summary>
    public static CommandKey InsertTable { get; } = new(nameof(InsertTable));

    /// <summary>Writes an image with the selected text as its own, and leaves the caret where its address goes.</summary>
    public static CommandKey InsertImage { get; } = new(nameof(InsertImage));

    /// <summary>Shift+Enter.</summary>
    public static CommandKey InsertHardBreak { get; } = new(nameof(InsertHardBreak));

    /// <summary>Enter. Continues a list or quote, and leaves it on an empty line.</summary>
    public static CommandKey InsertLineBreak { get; } = new(nameof(InsertLineBreak));

    /// <summary>Mod+Enter. In code or a table, goes to an empty paragraph below it. Elsewhere it refuses.</summary>
    public static CommandKey LeaveBlock { get; } = new(nameof(LeaveBlock));

    /// <summary>Tab. Nests list items, goes to the next cell or types a tab in code. Elsewhere it refuses, and Tab moves the focus.</summary>
    public static CommandKey Indent { get; } = new(nameof(Indent));

    /// <summary>Shift+Tab. Lifts list items or goes to the previous cell.</summary>
    public static CommandKey Outdent { get; } = new(nameof(Outdent));

    /// <summary>Backspace at the start of a line's text: takes off its marker, or joins it to the line above. Refuses in source mode.</summary>
    public static CommandKey JoinBackward { get; } = new(nameof(JoinBackward));

    /// <summary>Delete at the end of a line: joins the next line's text to it. Refuses in source mode.</summary>
    public static CommandKey JoinForward { get; } = new(nameof(JoinForward));
}
