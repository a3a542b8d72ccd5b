using M = EditorTooltips.Documents.Marks;
using N = EditorTooltips.Documents.Nodes;

namespace EditorTooltips.Documents;

/// <summary>The syntax that a document knows. Whatever else it holds is plain text.</summary>
public sealed class Schema
{
    private readonly HashSet<SyntaxType> _types;

    /// <summary>Makes a schema of these types; one given twice counts once.</summary>
    /// <exception cref="ArgumentException">Two different types share a name, or two marks a delimiter.</exception>
    public Schema(IEnumerable<SyntaxType> types)
    {
        ArgumentNullException.ThrowIfNull(types);
        Types = [.. types.Distinct()];
        if (Types.GroupBy(type => type.Name).FirstOrDefault(group => group.Count() > 1) is { } clash)
            throw new ArgumentException($"Two different types are named '{clash.Key}'.", nameof(types));

        _types = [.. Types];
        Nodes = Types.OfType<NodeType>().ToDictionary(type => type.Name);
        Marks = Types.OfType<MarkType>().ToDictionary(type => type.Name);
        Grammar = new Grammar(this);
    }

    /// <summary>CommonMark, with the marks that plain tags write.</summary>
    public static Schema CommonMark { get; } = new(
    [
        N.Paragraph, N.Heading, N.Quote, N.List, N.ListItem, N.CodeBlock, N.Rule, N.HtmlBlock, N.LinkDefinition, N.Link, N.Image,
        N.HardBreak, N.Escape, N.Entity, N.HtmlInline, N.Source,
        M.Bold, M.Italic, M.Code, M.Underline, M.Subscript, M.Superscript, M.Keyboard,
    ]);

    /// <summary><see cref="CommonMark"/> with GitHub's tables, tasks, strikethrough, bare links, alerts, footnotes and front matter.</summary>
    public static Schema Gfm { get; } = new(
    [
        .. CommonMark.Types, N.Table, N.TableRow, N.TableCell, N.Task, N.BareLink, N.Alert, N.FrontMatter, N.FootnoteDefinition,
        N.FootnoteReference, M.Strikethrough,
    ]);

    /// <summary>Every type, in the order given.</summary>
    public IReadOnlyList<SyntaxType> Types { get; }

    /// <summary>The node types by name.</summary>
    public IReadOnlyDictionary<string, NodeType> Nodes { get; }

    /// <summary>The marks by name.</summary>
    public IReadOnlyDictionary<string, MarkType> Marks { get; }

    internal Grammar Grammar { get; }

    /// <summary>Whether this very type is in it, not just one of its name.</summary>
    public bool Contains(SyntaxType type) => _types.Contains(type);
}
