namespace EditorTooltips.Documents;

/// <summary>The markers that open a quote, a list item or a footnote definition.</summary>
internal static class ContainerMarker
{
    private const int MostDigits = 9;

    /// <summary>The length of the marker that a text starts with, or 0.</summary>
    public static int LengthAt(ReadOnlySpan<char> text)
    {
        if (text.StartsWith('>'))
            return 1;
        if (text.StartsWith('['))
            return FootnoteLabelLength(text) is > 0 and int label && text[label..].StartsWith(':') ? label + 1 : 0;

        int digits = text.IndexOfAnyExceptInRange('0', '9');
        bool isMarker = digits == 0 ? text[0] is '-' or '+' or '*' : digits is > 0 and <= MostDigits && text[digits] is '.' or ')';
        return isMarker && text[(digits + 1)..] is [] or [' ' or '\t', ..] ? digits + 1 : 0;
    }

    /// <summary>The length of the <c>[^label]</c> that a text starts with, or 0.</summary>
    public static int FootnoteLabelLength(ReadOnlySpan<char> text)
    {
        if (!text.StartsWith("[^"))
            return 0;
        int length = text[2..].IndexOfAny("[] \t\n");
        return length > 0 && text[length + 2] == ']' ? length + 3 : 0;
    }
}
