using Avalonia.Media;

namespace EditorTooltips;

/// <summary>
/// One call on <see cref="LineDecorations"/>. Offsets count from the start of the passage, so an edit further up
/// leaves a decoration equal, and its passage is not laid out again.
/// </summary>
internal abstract record Decoration;

internal sealed record RangeStyle(int From, int To, TextStyle Style) : Decoration;

internal sealed record LineStyle(TextStyle Style) : Decoration;

/// <summary>Source that does not show as itself.</summary>
internal abstract record Replacement(int From, int To) : Decoration;

internal sealed record Hidden(int From, int To) : Replacement(From, To);

internal sealed record ShownText(int From, int To, string Text, TextStyle? Style = null) : Replacement(From, To);

internal sealed record ShownWidget(int From, int To, Widget Widget, bool IsAtom) : Replacement(From, To);

/// <summary>Room that stands for a block prefix, such as a bullet, which ends at <c>PrefixEnd</c>.</summary>
internal sealed record Indentation(int PrefixEnd, double Width, Ornament? Ornament, bool ShowsSource) : Decoration;

internal sealed record Backdrop(LineBackground Background) : Decoration;

internal sealed record Drawing(Ornament Ornament) : Decoration;

/// <summary>A table's cell. One that its row leaves out has a <c>MissingColumn</c>, and no source.</summary>
internal sealed record Column(int From, int To, double X, double Width, TextAlignment Alignment, int? MissingColumn) : Decoration;

internal sealed record Spacing(double Before, double After) : Decoration;

internal sealed record RowHeight(double Factor) : Decoration;

internal sealed record Aligned(TextAlignment Alignment) : Decoration;

/// <summary>The page's own padding, on its first and last passage.</summary>
internal sealed record PageEdges(double Top, double Bottom) : Decoration;

/// <summary>A place for the caret above or below a block, where there is no line to write on yet.</summary>
internal sealed record Gap(int Offset, bool IsAbove) : Decoration;

/// <summary>A block that is selected as a whole, since it has no text of its own.</summary>
internal sealed record WholeBlock(int From, int To) : Decoration;

/// <summary>Moves cells and ornaments to the left, and cuts off what then lies outside the column.</summary>
internal sealed record SidewaysScroll(double Distance) : Decoration;

internal sealed record NoCaret : Decoration;

internal sealed record OwnSelection : Decoration;

internal sealed record RightToLeft : Decoration;

/// <summary>Marks a passage whose first line says that it belongs to the lines above.</summary>
internal sealed record Continuation : Decoration;
