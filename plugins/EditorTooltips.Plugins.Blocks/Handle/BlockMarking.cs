using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>Tints the blocks that the handle is acting on.</summary>
internal sealed class BlockMarking(EditorView view)
{
    private static readonly LineBackground Tint = new(BlockToolTheme.Marked);

    private (MarkdownDocument Document, SourceRange Range)? _marked;

    public void Mark(IReadOnlyList<SyntaxNode> blocks)
    {
        _marked = blocks.Count == 0
            ? null
            : (view.State.Document, new SourceRange(blocks[0].Range.From, blocks[^1].Range.To));
        view.InvalidateDecorations();
    }

    public void Clear() => Mark([]);

    public void Decorate(LineDecorations line)
    {
        if (_marked is var (document, range) && document == line.Document && range.Touches(line.Range))
            line.Background(Tint);
    }
}
