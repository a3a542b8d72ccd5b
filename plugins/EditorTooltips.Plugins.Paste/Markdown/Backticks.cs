namespace EditorTooltips.Plugins.Paste;

/// <summary>Fences that the code between them cannot close.</summary>
internal static class Backticks
{
    public static string FenceFor(string code, int shortest)
    {
        (int longest, int run) = (0, 0);
        foreach (char character in code)
        {
            run = character == '`' ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }

        return new string('`', Math.Max(shortest, longest + 1));
    }

    public static string Span(string code)
    {
        string fence = FenceFor(code, shortest: 1);
        string padding = code is ['`', ..] or [.., '`'] ? " " : "";
        return fence + padding + code + padding + fence;
    }
}
