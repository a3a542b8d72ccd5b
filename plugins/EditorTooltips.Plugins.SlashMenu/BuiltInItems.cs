using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Presets;

namespace EditorTooltips.Plugins.SlashMenu;

internal static class BuiltInItems
{
    public static IReadOnlyList<SlashItem> All { get; } =
    [
        .. Group(
            SlashMenuWords.Basic,
            [
                Item("text", BlockWords.Text, "paragraph plain", BlockIcons.Text, EditingCommands.SetParagraph, Nodes.Paragraph),
                .. BlockWords.Headings.Select((label, index) =>
                    Item($"heading{index + 1}", label, $"h{index + 1} title", BlockIcons.Headings[index], EditingCommands.ToggleHeading.With(index + 1), Nodes.Heading)),
                Item("quote", BlockWords.Quote, "blockquote citation", BlockIcons.Quote, EditingCommands.ToggleQuote, Nodes.Quote),
                Item("rule", BlockWords.Rule, "horizontal rule hr line separator", BlockIcons.Rule, EditingCommands.InsertRule, Nodes.Rule),
            ]),
        .. Group(
            SlashMenuWords.Lists,
            [
                Item("bulletList", BlockWords.BulletList, "ul unordered bulleted", BlockIcons.BulletList, EditingCommands.ToggleBulletList, Nodes.List),
                Item("numberedList", BlockWords.NumberedList, "ol ordered", BlockIcons.NumberedList, EditingCommands.ToggleNumberedList, Nodes.List),
                Item("taskList", BlockWords.TaskList, "todo checkbox checklist", BlockIcons.TaskList, EditingCommands.ToggleTaskList, Nodes.Task),
            ]),
        Item("codeBlock", BlockWords.Code, "fence snippet", BlockIcons.Code, EditingCommands.ToggleCodeBlock, Nodes.CodeBlock),
        Item("table", BlockWords.Table, "grid columns", BlockIcons.Table, EditingCommands.InsertTable, Nodes.Table),
        Item("image", BlockWords.Image, "picture photo img", BlockIcons.Image, EditingCommands.InsertImage, Nodes.Image) with { Action = AddImage },
    ];

    /// <summary>Without a plugin that has a form for it, the address is typed into the source.</summary>
    private static void AddImage(EditorView view) =>
        view.Commands.Execute(view.Commands.Contains(ImageCommands.Edit) ? ImageCommands.Edit : EditingCommands.InsertImage);

    private static IEnumerable<SlashItem> Group(ThemeResource<string> heading, SlashItem[] items) => items.Select(item => item with { Group = heading });

    private static SlashItem Item(string id, ThemeResource<string> label, string keywords, string icon, CommandCall command, SyntaxType syntax) =>
        new(id, label) { Keywords = new ThemeResource<string>($"{label.Key}Keywords", keywords), Icon = () => new FloatingIcon(icon), Command = command, Requires = syntax };
}
