using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>Finds front matter. It needs a closing line and a key, so that a rule on the first line does not swallow the text.</summary>
internal static partial class FrontMatter
{
    public static bool MayStart(TextSnapshot text) => text.CharAt(0) == '-' && text.CharAt(1) == '-' && text.CharAt(2) == '-';

    public static SourceRange? ClosingLine(TextSnapshot text)
    {
        if (!MayStart(text))
            return null;

        SourceRange line = text.LineAt(0);
        if (text.GetText(line).TrimEnd() != "---")
            return null;
        for (bool hasKey = false; line.To < text.Length;)
        {
            line = text.LineAt(text.SkipLineEnding(line.To));
            if (line.To >= ParserLimits.FrontMatterLength)
                break;
            string source = text.GetText(line).TrimEnd();
            if (source is "---" or "...")
                return hasKey ? line : null;
            hasKey = hasKey || Key().IsMatch(source);
            if (!hasKey && source is not ("" or ['#', ..]))
                break;
        }

        return null;
    }

    [GeneratedRegex("""^["']?[\w$][\w .$/-]*["']?:(\s|$)""")]
    private static partial Regex Key();
}
