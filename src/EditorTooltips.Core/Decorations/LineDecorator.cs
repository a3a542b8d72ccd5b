using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Asks the looks of a line's nodes, and then every plugin, how the line is drawn.</summary>
/// <param name="view">Only handed on to looks and plugins.</param>
/// <param name="shown">What is drawn.</param>
/// <param name="plugins">Those that decorate, and where failures go.</param>
internal sealed class LineDecorator(EditorView view, ViewState shown, LivePlugins plugins)
{
    private static readonly TextStyle Composing = new() { Underline = true };

    private readonly HashSet<string> _reported = [];
    private readonly Dictionary<SyntaxType, Action<LineDecorations, SyntaxNode>?> _looks = [];

    /// <summary>Of two specs for one type, the later counts.</summary>
    public void SetSyntax(IReadOnlyList<SyntaxSpec> specs)
    {
        _looks.Clear();
        _looks.EnsureCapacity(specs.Count);
        foreach (SyntaxSpec spec in specs)
            _looks[spec.Type] = spec.Look;
    }

    /// <summary>Adds a line's decorations to a list, with offsets that count from an origin.</summary>
    /// <returns>The line, and all that is joined to it.</returns>
    public SourceRange Decorate(SourceLine source, int origin, double width, List<Decoration> items)
    {
        var line = new LineDecorations(view, shown, source, origin, width, items);
        if (shown.Options.SourceMode)
            line.Style(source.Range, TextStyle.Monospace);
        else if (!shown.Options.IsRich && OnlySeparates(source))
            line.RowHeight(1);

        // Containers come from the prefixes, which name them on blank lines too, where their nodes may not reach.
        for (int depth = 0; depth < source.Prefixes.Count; depth++)
            Look(line, source.Prefixes[depth].Node, items);
        foreach (SyntaxNode node in shown.Document.NodesIn(source.Range))
        {
            if (!node.IsBlock || !IsContainerOf(source, node))
                Look(line, node, items);
        }

        foreach (PluginSpec spec in plugins.Decorating)
            Guard(spec.Name, line, items, spec.Props!.Decorations!, static (line, decorate) => decorate(line));

        int caret = shown.Selection.Head;
        if (shown.Composition is { } composition && source.Range.Touches(caret))
            items.Add(new ShownText(caret - origin, caret - origin, composition.Text, Composing));

        return line.Reach;
    }

    private static bool IsContainerOf(SourceLine source, SyntaxNode node)
    {
        for (int depth = 0; depth < source.Prefixes.Count; depth++)
        {
            if (source.Prefixes[depth].Node == node)
                return true;
        }

        return false;
    }

    private static bool IsBlank(SourceLine source) => source.Block is null && source.ContentStart >= source.Range.To;

    /// <summary>
    /// The first blank line after a block only separates, and is low. Further ones, and the last of all, are where
    /// someone is about to type, and keep a row's height so that the page does not move when they do.
    /// </summary>
    private bool OnlySeparates(SourceLine source)
    {
        MarkdownDocument document = shown.Document;
        if (!IsBlank(source) || source.Range.From == 0 || source.Range.To == document.Length)
            return false;

        bool isEmptyItem = source.Prefixes.Any(prefix => !prefix.Marker.IsEmpty && prefix.Node.Type != Nodes.Quote);
        return !isEmptyItem && !IsBlank(document.LineAt(source.Range.From - 1));
    }

    private void Look(LineDecorations line, SyntaxNode node, List<Decoration> items)
    {
        if (_looks.GetValueOrDefault(node.Type) is { } look)
            Guard(node.Type.Name, line, items, (look, node), static (line, call) => call.look(line, call.node));
    }

    private void Guard<T>(string name, LineDecorations line, List<Decoration> items, T argument, Action<LineDecorations, T> decorate)
    {
        (int count, SourceRange reach) = (items.Count, line.Reach);
        try
        {
            decorate(line, argument);
        }
        catch (Exception error)
        {
            items.RemoveRange(count, items.Count - count);
            line.Reach = reach;

            // It would fail again for every line at every key.
            if (_reported.Add(name))
                plugins.Failures.ReportLater(name, "decorating a line", error);
        }
    }
}
