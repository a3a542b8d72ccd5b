using System.Globalization;
using System.Text.RegularExpressions;

namespace EditorTooltips.Plugins.Paste;

/// <summary>
/// Word has no lists on the clipboard, only paragraphs that know their depth and have their marker written out.
/// </summary>
internal static partial class WordLists
{
    /// <summary>Adds such a paragraph to the list that some blocks end with, or starts one.</summary>
    public static void Add(List<Block> blocks, int level, string marker, List<Block> content)
    {
        while (blocks is [.., ListBlock outer] && outer.WordLevel < level)
            blocks = outer.Items[^1].Blocks;

        int? number = NumberOf(marker);
        bool startsAnew = number == 1 && marker.StartsWith('1') && level == 1;
        if (startsAnew
            || blocks is not [.., ListBlock { WordLevel: not null } list]
            || list.Start.HasValue != number.HasValue)
            blocks.Add(list = new ListBlock(number) { WordLevel = level });
        list.Items.Add(new ListItem(content));
    }

    /// <summary>Null for a bullet. Letters and Roman numerals count from 1.</summary>
    private static int? NumberOf(string marker)
    {
        if (LastNumber().Match(marker) is { Success: true } number)
            return int.Parse(number.Groups[1].Value, CultureInfo.InvariantCulture);
        return marker is [_, .., '.' or ')'] ? 1 : null;
    }

    [GeneratedRegex(@"([0-9]{1,9})[.)]?$")]
    private static partial Regex LastNumber();
}
