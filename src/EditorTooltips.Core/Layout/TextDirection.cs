using System.Text;
using Avalonia.Media.TextFormatting.Unicode;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>A block runs in the direction of its first strong letter.</summary>
internal static class TextDirection
{
    /// <summary>How much of a block's start is searched for such a letter.</summary>
    private const int Searched = 256;

    /// <summary>Hebrew starts here, and no script before it runs from the right.</summary>
    private const char FirstRightToLeft = '\u0590';

    public static bool IsRightToLeft(MarkdownDocument document, SourceLine line)
    {
        // An empty item, or a quote's blank line, keeps its bullet or bar on the side of the line above.
        if (line is { Block: null, Prefixes.Count: > 0, Range.From: > 0 })
            line = document.LineAt(line.Range.From - 1);
        if (line.Block is not { } block || (block.Type != Nodes.Paragraph && block.Type != Nodes.Heading))
            return false;

        if (block.Content.IsEmpty || char.IsAsciiLetter(document.Text[block.Content.From]))
            return false;

        SourceRange start = block.Content with { To = Math.Min(block.Content.To, block.Content.From + Searched) };
        return MayRunFromRight(document.Text.GetText(start)) && IsRightToLeft(document.GetVisibleText(start));
    }

    public static bool IsRightToLeft(string text)
    {
        foreach (Rune rune in (MayRunFromRight(text) ? text : "").EnumerateRunes())
        {
            BidiClass kind = new Codepoint((uint)rune.Value).BiDiClass;
            if (kind is BidiClass.LeftToRight or BidiClass.RightToLeft or BidiClass.ArabicLetter)
                return kind != BidiClass.LeftToRight;
        }

        return false;
    }

    private static bool MayRunFromRight(string text) => text.AsSpan().ContainsAnyInRange(FirstRightToLeft, char.MaxValue);
}
