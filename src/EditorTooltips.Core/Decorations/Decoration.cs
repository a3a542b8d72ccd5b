namespace EditorTooltips;

internal enum DecorationKind
{
    Style,
    LineStyle,
    Replace,
    Indent,
    SourceIndent,
    Background,
    Ornament,
    Cell,
    SpaceBefore,
    SpaceAfter,
    RowHeight,
    PageEdges,
}

/// <summary>One call on <see cref="LineDecorations"/>. Offsets count from the line's start, so an edit further up leaves it equal.</summary>
internal readonly record struct Decoration(DecorationKind Kind, int From = 0, int To = 0, double X = 0, double Size = 0, object? Payload = null);
