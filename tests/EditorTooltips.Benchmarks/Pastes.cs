using System.Diagnostics;
using System.Globalization;
using System.Text;
using Avalonia.Input;

namespace EditorTooltips.Benchmarks;

/// <summary>Large HTML, from the paste command until its Markdown is on the page. The time follows the number of elements.</summary>
internal static class Pastes
{
    private const string Article = """
        <h2>A heading</h2><p>A paragraph of an article has a sentence with <strong>a few strong words</strong> in it, and one
        with <a href="/some/page">a link to another page</a>. It then goes on for a while in plain words, as most prose does.</p>
        <ul><li>The first item of a list</li><li>The second, with <code>some code</code></li></ul>
        """;

    private const string Dense = "<p>Some <b>bold</b> and <i>italic</i> and <a href=\"/a\">link</a>.</p><ul><li>one</li><li>two</li></ul>";

    public static void Run(Stage stage)
    {
        foreach ((string name, string unit) in new[] { ("An article", Article), ("A tag every 7 characters", Dense) })
        {
            foreach (int megabytes in (int[])[1, 4])
            {
                string html = string.Concat(Enumerable.Repeat(unit, (megabytes << 20) / unit.Length));
                double[] times = [.. Enumerable.Range(0, 5).Select(_ => Paste(stage, html))];
                Console.WriteLine(string.Create(
                    CultureInfo.InvariantCulture, $"{name,-26}{megabytes} MB: first {times[0],6:0} ms, median {times.Order().ElementAt(2),6:0} ms"));
            }
        }
    }

    private static double Paste(Stage stage, string html)
    {
        var kit = new KitSubject(stage);
        kit.Open("");
        kit.Jump(0);
        var content = new DataTransfer();
        content.Add(DataTransferItem.Create(DataFormat.CreateBytesPlatformFormat("text/html"), Encoding.UTF8.GetBytes(html)));
        stage.Window.Clipboard.SetDataAsync(content).GetAwaiter().GetResult();
        stage.HeapMB();

        long start = Stopwatch.GetTimestamp();
        kit.View.Commands.Execute(CoreCommands.Paste);
        while (kit.Length == 0)
            stage.Idle(TimeSpan.FromMilliseconds(10));
        double time = Stopwatch.GetElapsedTime(start).TotalMilliseconds;

        Stage.Check(kit.GetMarkdown().Contains("**", StringComparison.Ordinal), "The paste lost its marks.");
        kit.Close();
        return time;
    }
}
