using System.Runtime.InteropServices;
using Avalonia;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Asks the looks of a line's nodes, and then every plugin, how the line is drawn.</summary>
internal sealed class LineDecorator(EditorView view)
{
    private readonly List<Decoration> _items = [];
    private readonly HashSet<string> _reported = [];
    private Dictionary<SyntaxType, Action<LineDecorations, SyntaxNode>?> _looks = [];

    public void SetSyntax(IReadOnlyList<SyntaxSpec> specs) => _looks = specs.GroupBy(spec => spec.Type).ToDictionary(same => same.Key, same => same.Last().Look);

    /// <returns>Valid until the next call.</returns>
    public ReadOnlySpan<Decoration> Decorate(int lineStart, double width)
    {
        _items.Clear();
        MarkdownDocument document = view.State.Document;
        SourceLine source = document.LineAt(lineStart);
        var line = new LineDecorations(view, source, width, _items);
        if (view.Options.SourceMode)
            line.Style(source.Range, TextStyle.Monospace);
        else if (IsGap(document, source))
            line.RowHeight(1);

        // Containers come from the prefixes, which name them on blank lines too, where their nodes may not reach.
        foreach (LinePrefix prefix in source.Prefixes)
            Look(line, prefix.Node);
        foreach (SyntaxNode node in document.NodesIn(source.Range))
        {
            if (!node.IsBlock || !IsContainerOf(source, node))
                Look(line, node);
        }

        foreach (PluginSpec spec in view.Plugins.Decorating)
            Guard(spec.Name, line, spec.Props!.Decorations!, static (line, decorate) => decorate(line));

        if (view.Composition is { } composition && source.Range.Touches(view.State.Selection.Head))
        {
            int at = view.State.Selection.Head - lineStart;
            _items.Add(new Decoration(DecorationKind.Replace, at, at, Payload: composition));
        }

        Thickness padding = view.Resolve(EditorTheme.PagePadding);
        _items.Add(new Decoration(DecorationKind.PageEdges, X: lineStart == 0 ? padding.Top : 0, Size: source.Range.To == document.Length ? padding.Bottom : 0));
        return CollectionsMarshal.AsSpan(_items);
    }

    private static bool IsContainerOf(SourceLine source, SyntaxNode node)
    {
        foreach (LinePrefix prefix in source.Prefixes)
        {
            if (prefix.Node == node)
                return true;
        }

        return false;
    }

    /// <summary>
    /// The first blank line after a block only separates, and is low. Further ones, and the last of all, are where
    /// someone is about to type, and keep a row's height so that the page does not move when they do.
    /// </summary>
    private static bool IsGap(MarkdownDocument document, SourceLine source) =>
        IsBlank(source) && source.Range.From > 0 && source.Range.To < document.Length
        && !source.Prefixes.Any(prefix => !prefix.Marker.IsEmpty && prefix.Node.Type != Nodes.Quote)
        && !IsBlank(document.LineAt(document.Text.LineAt(source.Range.From - 1).From));

    private static bool IsBlank(SourceLine source) => source.Block is null && source.ContentStart >= source.Range.To;

    private void Look(LineDecorations line, SyntaxNode node)
    {
        if (_looks.GetValueOrDefault(node.Type) is { } look)
            Guard(node.Type.Name, line, (look, node), static (line, call) => call.look(line, call.node));
    }

    private void Guard<T>(string name, LineDecorations line, T argument, Action<LineDecorations, T> decorate)
    {
        int count = _items.Count;
        try
        {
            decorate(line, argument);
        }
        catch (Exception error)
        {
            _items.RemoveRange(count, _items.Count - count);

            // It would fail again for every line at every key.
            if (_reported.Add(name))
                view.ReportLater(name, "decorating a line", error);
        }
    }
}
