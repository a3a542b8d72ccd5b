namespace EditorTooltips.Documents;

/// <summary>The built-in node types.</summary>
public static class Nodes
{
    /// <summary>Lines of text. Without it in the schema, they have no inline nodes either.</summary>
    public static NodeType Paragraph { get; } = new("paragraph");

    /// <summary>A heading with <c>#</c> or an underline.</summary>
    public static NodeType Heading { get; } = new("heading");

    /// <summary>A block quote. Its markers are in each line's prefixes, and its <c>Info</c> is the kind of alert that it is, if any.</summary>
    public static NodeType Quote { get; } = new("quote");

    /// <summary>A bullet or numbered list. It needs <see cref="ListItem"/> too.</summary>
    public static NodeType List { get; } = new("list");

    /// <summary>An item, whose markup is its marker.</summary>
    public static NodeType ListItem { get; } = new("listItem");

    /// <summary>Fenced or indented code; the indented kind has no markup.</summary>
    public static NodeType CodeBlock { get; } = new("codeBlock");

    /// <summary>A thematic break.</summary>
    public static NodeType Rule { get; } = new("rule");

    /// <summary>Raw HTML on lines of its own.</summary>
    public static NodeType HtmlBlock { get; } = new("htmlBlock");

    /// <summary>A <c>[label]: address</c> line; the label is its <c>Info</c>.</summary>
    public static NodeType LinkDefinition { get; } = new("linkDefinition");

    /// <summary>A link of any <see cref="LinkKind"/>.</summary>
    public static NodeType Link { get; } = new("link");

    /// <summary>An inline or reference image.</summary>
    public static NodeType Image { get; } = new("image");

    /// <summary>The backslash or spaces before a line ending, which it does not include, or a <c>br</c> tag.</summary>
    public static NodeType HardBreak { get; } = new("hardBreak");

    /// <summary>A backslash and the character that it makes literal.</summary>
    public static NodeType Escape { get; } = new("escape");

    /// <summary>A character reference such as <c>&amp;copy;</c>.</summary>
    public static NodeType Entity { get; } = new("entity");

    /// <summary>A tag or comment that is no mark.</summary>
    public static NodeType HtmlInline { get; } = new("htmlInline");

    /// <summary>A block too deep or too costly to parse. It has no children.</summary>
    public static NodeType Source { get; } = new("source");

    /// <summary>A pipe table, whose markup is its delimiter row. It needs <see cref="TableRow"/> and <see cref="TableCell"/> too.</summary>
    public static NodeType Table { get; } = new("table");

    /// <summary>The header or a body row, whose markup is its pipes.</summary>
    public static NodeType TableRow { get; } = new("tableRow");

    /// <summary>The stretch between two pipes; its content leaves out the padding.</summary>
    public static NodeType TableCell { get; } = new("tableCell");

    /// <summary>Switches on task boxes. It has no nodes: see <see cref="SyntaxNode.IsChecked"/>.</summary>
    public static NodeType Task { get; } = new("task");

    /// <summary>Switches on links for bare web and e-mail addresses. Their nodes are of type <see cref="Link"/>.</summary>
    public static NodeType BareLink { get; } = new("bareLink");

    /// <summary>A quote's first line <c>[!NOTE]</c>, as a block. Its <c>Info</c> is the kind in capitals.</summary>
    public static NodeType Alert { get; } = new("alert");

    /// <summary>YAML between two <c>---</c> lines at the very start, which are its markup.</summary>
    public static NodeType FrontMatter { get; } = new("frontMatter");

    /// <summary>A <c>[^label]:</c> and the blocks in it.</summary>
    public static NodeType FootnoteDefinition { get; } = new("footnoteDefinition");

    /// <summary>A <c>[^label]</c> that has a definition.</summary>
    public static NodeType FootnoteReference { get; } = new("footnoteReference");
}
