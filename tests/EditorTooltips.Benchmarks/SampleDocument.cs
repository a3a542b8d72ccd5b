using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using EditorTooltips.Testing;

namespace EditorTooltips.Benchmarks;

/// <summary>The peer benchmark's documents where its generator can be run, and else similar ones.</summary>
internal static class SampleDocument
{
    private static readonly string[] Words = "and with from page caret tooltip margin letter anchor scroll draft note table quiet early round follows keeps shows under".Split(' ');

    public static string Origin { get; private set; }

    public static int? BytesOf(string label)
    {
        string number = label.ToUpperInvariant().TrimEnd('B');
        long unit = number.EndsWith('M') ? 1 << 20 : number.EndsWith('K') ? 1 << 10 : 1;
        return int.TryParse(unit == 1 ? number : number[..^1], CultureInfo.InvariantCulture, out int count) && count * unit is >= 10240 and < 1 << 29 ? (int)(count * unit) : null;
    }

    public static string Make(int bytes)
    {
        string theirs = FromPeers(bytes);
        Origin = theirs is null ? "from this benchmark's own generator, because ../shared/peer-bench or Node is absent" : "from ../shared/peer-bench/make-doc.mjs";
        return theirs ?? Generate(bytes);
    }

    private static string FromPeers(int bytes)
    {
        string script = Repository.PathOf("../shared/peer-bench/make-doc.mjs");
        try
        {
            using Process node = File.Exists(script) ? Process.Start(new ProcessStartInfo("node", [script, $"{bytes}"]) { RedirectStandardOutput = true }) : null;
            return node?.StandardOutput.ReadToEnd() is { } text && text.Length == bytes ? text : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    private static string Generate(int bytes)
    {
        var random = new Random(1);
        string Say(int count) => string.Join(' ', random.GetItems(Words, count));
        string Lines(Func<string> line) => string.Join('\n', Enumerable.Range(0, 4).Select(_ => line()));
        string Paragraph() => $"The {Say(14)} **{Say(2)}** {Say(12)}. A [{Say(2)}](https://example.com/{Say(1)}) {Say(10)} *{Say(2)}* {Say(9)} `{Say(1)}()` {Say(8)}.";
        Func<string>[] features =
        [
            () => Lines(() => $"- {Say(9)}"),
            () => Lines(() => $"- [ ] {Say(7)}"),
            () => $"> {Say(20)}",
            () => $"```js\n{Lines(() => $"let {Say(1)} = load('{Say(1)}')")}\n```",
            () => $"| A | B |\n| - | - |\n{Lines(() => $"| {Say(2)} | *{Say(1)}* |")}",
        ];

        var text = new StringBuilder();
        while (text.Length < bytes)
            text.Append(CultureInfo.InvariantCulture, $"## {Say(3)}\n\n{Paragraph()}\n\n{Paragraph()}\n\n{random.GetItems(features, 1)[0]()}\n\n");
        return text.ToString(0, bytes);
    }
}
