using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Something that Markdown can say. HTML is read into these, and Markdown is written from them.</summary>
internal abstract record Block;

/// <param name="Runs">Its text.</param>
/// <param name="Level">A heading's, from 1 to 6; 0 for a paragraph.</param>
internal sealed record Paragraph(List<Run> Runs, int Level = 0) : Block;

/// <param name="Lines">Without their endings.</param>
/// <param name="Language">Null if the source does not say.</param>
/// <param name="IsGuessed">Whether only its font says that it is code.</param>
internal sealed record CodeBlock(List<string> Lines, string? Language, bool IsGuessed) : Block;

internal sealed record RuleBlock : Block;

/// <param name="Blocks">What is quoted.</param>
/// <param name="Alert">The kind of GitHub's alert that it is, such as NOTE, if any.</param>
internal sealed record QuoteBlock(List<Block> Blocks, string? Alert) : Block;

/// <param name="Start">The first number; null for bullets.</param>
internal sealed record ListBlock(int? Start) : Block
{
    public List<ListItem> Items { get; } = [];

    /// <summary>For a list that was made of Word's paragraphs, how deep they say they are.</summary>
    public int? WordLevel { get; init; }
}

internal sealed record ListItem(List<Block> Blocks, bool? IsChecked = null);

/// <param name="Rows">The first is the header. Each cell is one line of runs.</param>
/// <param name="Alignments">One for each of the header's cells.</param>
internal sealed record TableBlock(List<List<List<Run>>> Rows, List<ColumnAlignment> Alignments) : Block;
