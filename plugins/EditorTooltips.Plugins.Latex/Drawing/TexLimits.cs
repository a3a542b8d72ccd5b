using System.Text.RegularExpressions;
using Avalonia;

namespace EditorTooltips.Plugins.Latex;

/// <summary>The library recurses without a limit, and nothing could catch the overflow of its stack.</summary>
internal static partial class TexLimits
{
    private const int MostCharacters = 4000;
    private const int MostLevels = 30;
    private const double LongestSide = 100_000;

    public static bool AreExceededBy(Size size) => !(size.Width < LongestSide && size.Height < LongestSide);

    public static bool AreExceededBy(string tex) => tex.Length > MostCharacters || DepthOf(tex) > MostLevels;

    /// <summary>
    /// Groups nest, and so do commands that take the next as their argument, as in <c>\sqrt\sqrt x</c>.
    /// </summary>
    private static int DepthOf(string tex)
    {
        (int groups, int chain, int deepest) = (0, 0, 0);
        foreach (Match token in Token().Matches(tex))
        {
            chain = token.Groups["command"].Success ? chain + 1 : token.Groups["open"].Success ? chain : 0;
            groups += token.Groups["open"].Success ? 1 : token.Groups["close"].Success && groups > 0 ? -1 : 0;

            // Symbols such as \alpha\beta follow one another too, so a chain counts for less.
            deepest = Math.Max(deepest, groups + (chain / 4));
        }

        return deepest;
    }

    [GeneratedRegex(@"(?<open>\{|\\left\b)|(?<close>\}|\\right\b)|(?<command>\\[a-zA-Z]+|[\^_])|\\.|\S")]
    private static partial Regex Token();
}
