using System.Text;
using EditorTooltips.Documents;

namespace EditorTooltips.Testing;

/// <summary>Seeded Markdown: tidy documents, and jumbles of everything that has a meaning.</summary>
public sealed class RandomMarkdown(int seed)
{
    /// <summary>What a tidy document ends with.</summary>
    public const string Definitions = "\n\n[r]: /url\n[the spec]: /spec\n";

    private static readonly string[] Prefixes = ["", "", "", "", "> ", ">", "- ", "* ", "1. ", "7) ", "  ", "   ", "    ", "\t", "- [ ] ", "[^n]: "];

    private static readonly string[] Lines =
    [
        "", "", "", "```", "```js", "~~~", "---", "===", "***", "# Title", "## Title ##", "[r]: /url", "[s]: <a b> 'title'", "[r]:", "\"title\"", "<div>", "</div>",
        "<!--", "-->", "<pre>", "</pre>", "| a | b |", "|---|:-:|", "a | b", "[!NOTE]", "key: value", "-",
    ];

    private static readonly string[] Words = ["cat", "dog", "a", "tree", "naïve", "你好", "x1", "snake_case", "end.", "(so)", "what?", "it's", "😀", "well-known", "C++", "5€"];

    private static readonly string[] Noise = ["*", "**", "_", "`", "[", "]", "](u)", "~~", "\\", "!", "<", ">", "&", "|", "#", "-", "1.", " ", "  ", "\n", "\n\n"];

    public Random Random { get; } = new(seed);

    public T Pick<T>(IReadOnlyList<T> choices) => choices[Random.Next(choices.Count)];

    public string Jumble(int lines, string ending = "\n")
    {
        var text = new StringBuilder();
        string prefix = "";
        for (int i = 0; i < lines; i++)
        {
            if (Random.Next(3) == 0)
                prefix = Pick(Prefixes) + (Random.Next(3) == 0 ? Pick(Prefixes) : "");
            text.Append(Random.Next(6) == 0 ? "" : prefix).Append(Random.Next(2) == 0 ? Pick(Lines) : Inlines(0)).Append(ending);
        }

        return text.ToString();
    }

    public string Tidy(int blocks) => string.Join("\n\n", Enumerable.Range(0, blocks).Select(_ => Block())).Replace("~~~~", "~~", StringComparison.Ordinal) + Definitions;

    public TextEdit Edit(int length)
    {
        int from = Random.Next(length + 1), to = Math.Min(length, from + Pick([0, 0, 0, 1, 1, 5, 40, 700]));
        return new TextEdit(from, to, Random.Next(5) switch { 0 => "", 1 => Pick(Prefixes), 2 => $"\n{Pick(Lines)}\n", 3 => Pick(Noise), _ => Pick(["x", "\r", "\r\n"]) });
    }

    public TextSelection Selection(string text)
    {
        int anchor = Random.Next(text.Length + 1), head = Math.Clamp(anchor + Random.Next(-1, 2) * Random.Next(Pick([5, 20, 90])), 0, text.Length);
        return new TextSelection(Whole(anchor), Whole(head));

        int Whole(int offset) => offset > 0 && offset < text.Length && (char.IsLowSurrogate(text[offset]) || text.AsSpan(offset - 1).StartsWith("\r\n")) ? offset - 1 : offset;
    }

    private string Block() => Random.Next(11) switch
    {
        0 => $"## {Inlines(0)}",
        1 => $"- {Inlines(0)}\n  - {Inlines(0)}\n- [ ] {Inlines(0)}",
        2 => $"1. {Inlines(0)}\n2. {Inlines(0)}\n   {Inlines(0)}",
        3 => $"> {Inlines(0)}\n> {Inlines(0)}",
        4 => "```\nvar *x* = 1;\n```",
        5 => $"| {Inlines(1)} | b |\n|---|---|\n| c | {Inlines(1)} |",
        6 => $"{Inlines(0)}{Pick(["", "  ", "\\"])}\n{Inlines(0)}",
        7 => $"8. {Inlines(1)}\n9. {Inlines(1)}\n10. {Inlines(1)}\n    - {Inlines(1)}\n11. {Inlines(1)}",
        _ => Inlines(0),
    };

    private string Inlines(int depth) => string.Concat(Enumerable.Range(0, Random.Next(1, 5 - depth)).Select(i => (i == 0 || Random.Next(8) == 0 ? "" : " ") + Inline(depth)));

    private string Inline(int depth) => Random.Next(depth > 1 ? 9 : 0, 28) switch
    {
        0 or 1 => $"**{Inlines(depth + 1)}**",
        2 or 3 => $"*{Inlines(depth + 1)}*",
        4 => $"_{Inlines(depth + 1)}_",
        5 => $"~~{Inlines(depth + 1)}~~",
        6 => $"[{Inlines(depth + 1)}](/u \"t\")",
        7 => $"<b>{Inlines(depth + 1)}</b>",
        8 => $"__{Inlines(depth + 1)}__",
        9 => $"`{Pick(Words)} {Pick(Words)}`",
        10 => Pick(["&amp;", "\\*", "2 * 3", "![alt](i.png)", "[text][r]", "[r]", "[r][]", "[the spec]", "~old~", "<https://a.test/x>", "www.b.test/y", "[^n]", "<span>", "me@c.test"]),
        _ => Pick(Words),
    };
}
