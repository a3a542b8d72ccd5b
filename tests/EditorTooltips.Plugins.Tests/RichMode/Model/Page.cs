using System.Text;

namespace EditorTooltips.Plugins.Tests.RichMode;

[Flags]
internal enum Format
{
    None = 0,
    Bold = 1,
    Italic = 2,
    Strike = 4,
    Code = 8,
    Link = 16,
    Growing = Bold | Italic | Strike,
}

/// <summary>One thing that a reader sees. A line feed is a hard break.</summary>
internal readonly record struct Glyph(string Text, Format Format = Format.None, string? Address = null)
{
    public const string Picture = "▣";

    public bool IsSpace => Text == " ";

    public bool IsBlank => Text is " " or "\n";

    public bool IsLetter => Text.EnumerateRunes().All(Rune.IsLetterOrDigit);
}

/// <param name="Kind">p, h1 to h6, pre, hr or cell.</param>
/// <param name="Path">A letter for each container: q for a quote, u and o for items. A capital starts the item.</param>
/// <param name="Box">A task's box, or nothing.</param>
/// <param name="Glyphs">Its text.</param>
internal sealed record Block(string Kind, string Path, string Box, List<Glyph> Glyphs)
{
    public bool IsText => Kind == "p" || IsHeading;

    public bool IsHeading => Kind is ['h', >= '1' and <= '6'];

    public bool IsEmpty => Glyphs.TrueForAll(glyph => glyph.IsBlank);

    public bool StartsItem => Path is [.., 'U' or 'O'];

    /// <summary>Without the spaces that no reader sees, and so with no format on those that are left.</summary>
    public List<Glyph> Seen()
    {
        if (Kind == "pre")
            return Glyphs;

        List<Glyph> seen = [];
        foreach (Glyph glyph in Glyphs)
        {
            if (glyph.Text == "\n" && seen is [.., { IsSpace: true }])
                seen.RemoveAt(seen.Count - 1);
            if (!glyph.IsSpace || seen is [.., { IsBlank: false }])
                seen.Add(glyph.IsBlank ? new Glyph(glyph.Text) : glyph);
        }

        return seen[..(seen.FindLastIndex(glyph => !glyph.IsBlank) + 1)];
    }

    public override string ToString() => $"{Path}{Box}<{Kind}>" + string.Concat(Seen().Select(glyph =>
        glyph.Format == Format.None ? glyph.Text : $"{glyph.Text}{{{(int)glyph.Format}{glyph.Address}}}"));
}

/// <summary>So many glyphs into a block.</summary>
internal readonly record struct Spot(int Block, int Index);

/// <summary>A document as a word processor has it: blocks of marked characters, and a selection.</summary>
internal sealed record Page(List<Block> Blocks, Spot From, Spot To)
{
    /// <summary>How what is typed at the selection's start would look.</summary>
    public Glyph Pen { get; init; }

    public Block Current => Blocks[From.Block];

    public bool HasSelection => From != To;

    public List<Block> Selected => Blocks[From.Block..(To.Block + 1)];

    public List<Glyph> Before => Current.Glyphs[..From.Index];

    public List<Glyph> After => Blocks[To.Block].Glyphs[To.Index..];

    public IEnumerable<Glyph> Glyphs => Blocks.SelectMany(block => block.Glyphs);

    public Page With(int block, Block changed) => this with { Blocks = [.. Blocks[..block], changed, .. Blocks[(block + 1)..]] };

    public Page At(int block, int index) => this with { From = new Spot(block, index), To = new Spot(block, index) };

    /// <summary>Where the caret is, whatever spaces there are.</summary>
    public (int Block, int Letters) CaretPlace() => (From.Block, Before.Count(glyph => !glyph.IsBlank));

    public override string ToString() => string.Join(" ¶ ", Blocks);
}
