using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips.Plugins.Presets;

/// <summary>The plugins behind <c>UseCommonMark</c> and <c>UseGfm</c>, for <see cref="Editor.RemoveAsync"/> or a selection of your own.</summary>
public static class Preset
{
    private static readonly SyntaxSpec[] CommonMarkSyntax =
    [
        new(Nodes.Paragraph, TextLooks.Paragraph),
        new(Nodes.Heading, HeadingLook.Decorate),
        new(Nodes.Quote, QuoteLook.Decorate),
        new(Nodes.List),
        new(Nodes.ListItem, ListItemLook.Decorate),
        new(Nodes.CodeBlock, CodeBlockLook.Decorate),
        new(Nodes.Rule, RuleLook.Decorate),
        new(Nodes.HtmlBlock, ImageLook.Or(Chips.Or(HtmlLook.DecorateBlock))),
        new(Nodes.LinkDefinition, Chips.Or(TextLooks.DimmedSource)),
        new(Nodes.Source),
        new(Nodes.Image, ImageLook.Decorate),
        new(Nodes.HardBreak, TextLooks.HardBreak),
        new(Nodes.Escape, TextLooks.Escape),
        new(Nodes.Entity, TextLooks.Entity),
        new(Nodes.HtmlInline, ImageLook.Or(Chips.Or(HtmlLook.DecorateTag))),
        SyntaxSpec.Span(Nodes.Link, SpanStyles.Link),
        SyntaxSpec.Span(Marks.Bold, SpanStyles.Bold),
        SyntaxSpec.Span(Marks.Italic, SpanStyles.Italic),
        new(Marks.Code, TextLooks.Boxed(SpanStyles.Code)),
        SyntaxSpec.Span(Marks.Underline, SpanStyles.Underline),
        SyntaxSpec.Span(Marks.Subscript, SpanStyles.Subscript),
        SyntaxSpec.Span(Marks.Superscript, SpanStyles.Superscript),
        new(Marks.Keyboard, TextLooks.Boxed(SpanStyles.Keyboard)),
    ];

    private static readonly PluginSpec Page = new()
    {
        Key = new PluginKey("rich page"),
        Priority = EditingPlugin.Priority,
        Props = new EditorProps { Decorations = RichPage.Decorate },
    };

    /// <summary>CommonMark and the plain inline tags: their looks, commands and keys.</summary>
    public static IReadOnlyList<IEditorPlugin> CommonMark { get; } =
    [
        Plugin("CommonMark syntax", PrepareCommonMark),
        Plugin("Editing commands", EditingPlugin.Prepare),
    ];

    /// <summary>What GitHub adds: tables, tasks, strikethrough, bare links, alerts, footnotes and front matter. It needs <see cref="CommonMark"/>.</summary>
    public static IReadOnlyList<IEditorPlugin> Gfm { get; } =
    [
        Plugin("GFM syntax", PrepareGfm),
    ];

    private static IEditorPlugin Plugin(string name, Action<Ctx> prepare) =>
        EditorPlugin.Create(new PluginMeta(name, "EditorTooltips.Plugins.Presets", "Presets"), prepare);

    private static void PrepareCommonMark(Ctx ctx)
    {
        ctx.Add(EditorSlices.Syntax, CommonMarkSyntax);
        ctx.Add(EditorSlices.PluginSpecs, Page, Chips.Spec, Details.Spec);
    }

    private static void PrepareGfm(Ctx ctx)
    {
        var tables = new TableLook();
        SyntaxSpec[] syntax =
        [
            new(Nodes.Table, TableLook.DecorateTable),
            new(Nodes.TableRow, tables.DecorateRow),
            new(Nodes.TableCell),
            new(Nodes.Task),
            new(Nodes.BareLink),
            new(Nodes.Alert, AlertLook.Decorate),
            new(Nodes.FrontMatter, Chips.Or(CodeBlockLook.DecorateFrontMatter)),
            new(Nodes.FootnoteDefinition, FootnoteLook.DecorateDefinition),
            new(Nodes.FootnoteReference, FootnoteLook.DecorateReference),
            SyntaxSpec.Span(Marks.Strikethrough, SpanStyles.Strikethrough),
        ];
        ctx.Add(EditorSlices.Syntax, syntax);
        ctx.Add(EditorSlices.PluginSpecs, tables.Scrolling.Spec);
    }
}
