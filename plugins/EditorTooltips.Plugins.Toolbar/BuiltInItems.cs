using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Presets;

namespace EditorTooltips.Plugins.Toolbar;

internal static class BuiltInItems
{
    private const string Bold = "M7 5h5.5a3.4 3.4 0 0 1 0 6.8H7ZM7 11.8h6.6a3.6 3.6 0 0 1 0 7.2H7Z";
    private const string Italic = "M10.5 5H18M6 19h7.5M14.4 5L9.6 19";
    private const string Strikethrough = "M4 12h16M16.6 7.2C16 5.7 14.2 5 12.2 5C9.6 5 7.8 6.3 7.8 8.4M16.4 15.4C16.4 17.8 14.4 19 11.9 19C9.7 19 7.8 18.2 7.2 16.5";
    private const string Code = "M8.5 7l-5 5l5 5M15.5 7l5 5l-5 5";
    private const string Link = "M9.5 14.5l5-5M11 6.8l1.4-1.4A4.38 4.38 0 0 1 18.6 11.6L17.2 13M13 17.2l-1.4 1.4A4.38 4.38 0 0 1 5.4 12.4L6.8 11";
    private const string Clear = "M5.5 5.5H18M12 5.5L8.8 18.5M15 14l5 5M20 14l-5 5";
    private const string Cut = "M8.2 15.2L17 4M15.8 15.2L7 4M4 17.2a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0-5.2 0M14.8 17.2a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0-5.2 0";
    private const string Copy = "M9 9h10.5v10.5H9ZM15 5.5v-1H4.5V15h1";
    private const string Paste = "M9 6H5.5v14h13V6H15M9 4h6v4H9Z";

    /// <summary>They come first after a touch, since a finger has neither shortcuts nor a right click.</summary>
    public static IReadOnlyList<ToolbarItem> Clipboard { get; } =
    [
        OfClipboard("cut", ToolbarWords.Cut, Cut, CoreCommands.Cut),
        OfClipboard("copy", ToolbarWords.Copy, Copy, CoreCommands.Copy) with { ShowsReadOnly = true },
        OfClipboard("paste", ToolbarWords.Paste, Paste, CoreCommands.Paste),
    ];

    public static IReadOnlyList<ToolbarItem> All { get; } =
    [
        new("blockType", ToolbarWords.BlockType)
        {
            Group = "block",
            Choices =
            [
                Toggle("text", "text", BlockWords.Text, BlockIcons.Text, EditingCommands.SetParagraph, Nodes.Paragraph),
                .. BlockWords.Headings.Select((label, index) =>
                    Toggle($"heading{index + 1}", "text", label, BlockIcons.Headings[index], EditingCommands.ToggleHeading.With(index + 1), Nodes.Heading)),
                Toggle("bulletList", "lists", BlockWords.BulletList, BlockIcons.BulletList, EditingCommands.ToggleBulletList, Nodes.List),
                Toggle("numberedList", "lists", BlockWords.NumberedList, BlockIcons.NumberedList, EditingCommands.ToggleNumberedList, Nodes.List),
                Toggle("taskList", "lists", BlockWords.TaskList, BlockIcons.TaskList, EditingCommands.ToggleTaskList, Nodes.Task),
                Toggle("quote", "boxes", BlockWords.Quote, BlockIcons.Quote, EditingCommands.ToggleQuote, Nodes.Quote),
                Toggle("codeBlock", "boxes", BlockWords.Code, BlockIcons.Code, EditingCommands.ToggleCodeBlock, Nodes.CodeBlock),
            ],
        },
        Toggle("bold", "marks", ToolbarWords.Bold, Bold, EditingCommands.ToggleBold, Marks.Bold),
        Toggle("italic", "marks", ToolbarWords.Italic, Italic, EditingCommands.ToggleItalic, Marks.Italic),
        Toggle("strikethrough", "marks", ToolbarWords.Strikethrough, Strikethrough, EditingCommands.ToggleStrikethrough, Marks.Strikethrough),
        Toggle("code", "marks", ToolbarWords.Code, Code, EditingCommands.ToggleCode, Marks.Code),
        Toggle("link", "link", ToolbarWords.Link, Link, EditingCommands.EditLink, Nodes.Link),
        new("clear", ToolbarWords.Clear) { Group = "clear", Icon = () => new FloatingIcon(Clear), Command = EditingCommands.ClearFormatting },
    ];

    private static ToolbarItem OfClipboard(string id, ThemeResource<string> label, string icon, CommandCall command) =>
        new(id, label) { Group = "clipboard", Icon = () => new FloatingIcon(icon), Command = command };

    private static ToolbarItem Toggle(string id, string group, ThemeResource<string> label, string icon, CommandCall command, SyntaxType syntax) =>
        new(id, label) { Group = group, Icon = () => new FloatingIcon(icon), Command = command, Requires = syntax, IsToggle = true };
}
