using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips.Plugins.Presets;

/// <summary>The plugins behind <c>UseCommonMark</c> and <c>UseGfm</c>, for <see cref="Editor.RemoveAsync"/> or a selection of your own.</summary>
public static class Preset
{
    /// <summary>CommonMark and the plain inline tags: their looks, commands and keys.</summary>
    public static IReadOnlyList<IEditorPlugin> CommonMark { get; } =
    [
        Syntax("CommonMark syntax", () =>
        [
            new(Nodes.Paragraph, TextLooks.Paragraph),
            new(Nodes.Heading, HeadingLook.Decorate),
            new(Nodes.Quote, QuoteLook.Decorate),
            new(Nodes.List),
            new(Nodes.ListItem, ListItemLook.Decorate),
            new(Nodes.CodeBlock, CodeBlockLook.Decorate),
            new(Nodes.Rule, RuleLook.Decorate),
            new(Nodes.HtmlBlock, TextLooks.DimmedSource),
            new(Nodes.LinkDefinition, TextLooks.DimmedSource),
            new(Nodes.Source),
            new(Nodes.Image, ImageLook.Decorate),
            new(Nodes.HardBreak, TextLooks.HardBreak),
            new(Nodes.Escape, (line, node) => line.Markup(node)),
            new(Nodes.Entity, TextLooks.Entity),
            new(Nodes.HtmlInline, TextLooks.DimmedSource),
            SyntaxSpec.Span(Nodes.Link, SpanStyles.Link),
            SyntaxSpec.Span(Marks.Bold, SpanStyles.Bold),
            SyntaxSpec.Span(Marks.Italic, SpanStyles.Italic),
            new(Marks.Code, TextLooks.Boxed(SpanStyles.Code)),
            SyntaxSpec.Span(Marks.Underline, SpanStyles.Underline),
            SyntaxSpec.Span(Marks.Subscript, SpanStyles.Subscript),
            SyntaxSpec.Span(Marks.Superscript, SpanStyles.Superscript),
            new(Marks.Keyboard, TextLooks.Boxed(SpanStyles.Keyboard)),
        ]),
        EditorPlugin.Create(new PluginMeta("Editing commands", "EditorTooltips.Plugins.Presets", "Presets"), EditingPlugin.Prepare),
    ];

    /// <summary>What GitHub adds: tables, tasks, strikethrough, bare links, alerts, footnotes and front matter. It needs <see cref="CommonMark"/>.</summary>
    public static IReadOnlyList<IEditorPlugin> Gfm { get; } =
    [
        Syntax("GFM syntax", () =>
        [
            new(Nodes.Table, TableLook.DecorateTable),
            new(Nodes.TableRow, new TableLook().DecorateRow),
            new(Nodes.TableCell),
            new(Nodes.Task),
            new(Nodes.BareLink),
            new(Nodes.Alert, AlertLook.Decorate),
            new(Nodes.FrontMatter, CodeBlockLook.DecorateFrontMatter),
            new(Nodes.FootnoteDefinition, FootnoteLook.DecorateDefinition),
            SyntaxSpec.Span(Nodes.FootnoteReference, FootnoteLook.Reference),
            SyntaxSpec.Span(Marks.Strikethrough, SpanStyles.Strikethrough),
        ]),
    ];

    private static IEditorPlugin Syntax(string name, Func<SyntaxSpec[]> specs) =>
        EditorPlugin.Create(new PluginMeta(name, "EditorTooltips.Plugins.Presets", "Presets"), ctx => ctx.Add(EditorSlices.Syntax, specs()));
}
