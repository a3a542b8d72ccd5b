namespace EditorTooltips.Documents;

/// <summary>The part of a line that belongs to one container.</summary>
public sealed class LinePrefix
{
    internal LinePrefix(SyntaxNode node, SourceRange range, SourceRange marker, SourceRange? taskBox) =>
        (Node, Range, Marker, TaskBox) = (node, range, marker, taskBox);

    /// <summary>The quote, list item or footnote definition.</summary>
    public SyntaxNode Node { get; }

    /// <summary>All that it takes from the line, with the task box and the space after. Empty on a lazy line.</summary>
    public SourceRange Range { get; }

    /// <summary>The <c>&gt;</c>, <c>-</c>, <c>1.</c> or <c>[^a]:</c>. Empty where the prefix is mere indentation.</summary>
    public SourceRange Marker { get; }

    /// <summary>The three characters of <c>[ ]</c> or <c>[x]</c>, on a task's first line.</summary>
    public SourceRange? TaskBox { get; }
}
