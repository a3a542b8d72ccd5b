using System.Globalization;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Data;
using Avalonia.VisualTree;
using EditorTooltips.Plugins.Presets;

namespace EditorTooltips.Benchmarks;

/// <summary>The documents and uses that an editor is most likely to be slow on.</summary>
internal static class Shapes
{
    public static void Run(Stage stage)
    {
        string large = SampleDocument.Make(10 << 20);
        static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(line));
        string definitions = Lines(5000, index => $"[label{index}]: https://example.com/{index}\n");
        string uses = Lines(20, index => $"See [label{index * 250}] here.\n\n");
        string longLine = Lines(20_000, _ => "some word ");
        Console.WriteLine($"{"",-50}{"p50 ms",10}{"p99 ms",10}{"KB",10}");

        var kit = new KitSubject(stage);
        TypeIn("An ordinary key, in 1 MB", kit, SampleDocument.Make(1 << 20), ".\n\n");
        TypeIn("A list of 10,000 items", kit, Lines(10_000, index => $"- Item {index} with **bold** text\n"), "Item 5000");
        TypeIn("A table of 1,000 rows", kit, "| A | B |\n| - | - |\n" + Lines(1000, index => $"| row {index} | *cell* |\n"), "row 500");
        TypeIn("Beside a table of 1,000 rows", kit, "Text\n\n| A | B |\n| - | - |\n" + Lines(1000, index => $"| row {index} | *cell* |\n"), "Text");
        TypeIn("Above 5,000 link definitions", kit, uses + definitions, "See");
        TypeIn("Among 5,000 link definitions", kit, uses + definitions, "[label2");
        TypeIn("20,000 [", kit, new string('[', 20_000) + "end", "end");
        TypeIn("A paragraph of 200,000 characters, at its start", kit, longLine, "some", samples: 50);
        TypeIn("The same, in its middle", kit, longLine.Insert(100_000, "here "), "here", samples: 50);
        TypeIn("The same, wrapped over 2,500 lines", kit, Lines(2500, _ => longLine[..79] + "\n"), "some", samples: 50);
        TypeIn("The same in one line, on the floor", new FloorSubject(stage), longLine, "some", samples: 20);

        foreach ((string name, string fence) in new[] { ("A fence opened on line 1 of 10 MB, Live", "```"), ("The same, never closed", "~~~") })
        {
            kit.Open($"{fence}\n{large}");
            kit.Control.Mode = EditorMode.Live;
            kit.Jump(3);
            Print(name, stage.Sample(200, _ => kit.Type(fence[0]), before: _ => kit.View.Dispatch(kit.View.State.CreateTransaction().Delete(2, 3))));
            kit.Close();
        }

        foreach (string kind in (string[])["bullet", "numbered"])
        {
            kit.Open(Lines(10_000, index => kind == "bullet" ? "- Item\n" : $"{index + 1}. Item\n"));
            kit.Jump(kit.View.State.Document.Text.LineAt(0).To);
            Print($"Enter atop a {kind} list of 10,000", stage.Sample(50, _ => kit.View.Commands.Execute(EditingCommands.InsertLineBreak), before: _ => kit.Type('a')));
            kit.Close();
        }

        foreach (string source in (string[])[SampleDocument.Make(20 << 10), large])
        {
            kit.Open("");
            var model = new ContentControl { Tag = source };
            kit.Control.Bind(MarkdownEditor.MarkdownProperty, new ReflectionBinding(nameof(Control.Tag)) { Source = model });
            kit.Jump(source.IndexOf(".\n\n", source.Length / 2, StringComparison.Ordinal));
            Print($"Bound two ways, {source.Length >> 10:N0} KB", Scenario.Type(stage, kit));
            stage.Idle(TimeSpan.FromMilliseconds(400));
            Stage.Check(((string)model.Tag).Length == kit.Length, "The binding lags.");
            kit.Close();
        }

        Scroll(stage, kit, large);

        void TypeIn(string name, ISubject subject, string source, string after, int samples = 200)
        {
            subject.Open(source);
            stage.Draw();
            subject.Jump(source.IndexOf(after, StringComparison.Ordinal) + after.Length);
            Print(name, stage.Sample(samples, index => subject.Type(index % 6 == 5 ? ' ' : 'a')));
            subject.Close();
        }
    }

    private static void Scroll(Stage stage, KitSubject kit, string source)
    {
        kit.Open(source);
        stage.Draw();
        int at = source.IndexOf("\n\n## ", source.Length / 2, StringComparison.Ordinal) + 5;
        kit.Jump(at);
        stage.Idle(TimeSpan.FromSeconds(2));
        TimeSpan before = Environment.CpuUsage.TotalTime;
        stage.Idle(TimeSpan.FromSeconds(5));
        double idle = (Environment.CpuUsage.TotalTime - before) / TimeSpan.FromSeconds(5);

        kit.Select(at, at + 4);
        ScrollViewer scroller = kit.Control.GetVisualDescendants().OfType<ScrollViewer>().First();
        Print("Scrolling 50 px with the toolbar shown", stage.Sample(200, index => scroller.Offset += new Vector(0, (index + 4) / 8 % 2 == 0 ? 50 : -50), after: _ => kit.CheckSelection(isBold: false)));
        Console.WriteLine(string.Create(CultureInfo.InvariantCulture, $"Idle with a blinking caret: {idle:P1} of a core, rasterizing included."));
        kit.Close();
    }

    private static void Print(string name, Timing timing) =>
        Console.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{name,-50}{timing.P50,10:0.00}{timing.P99,10:0.00}{timing.AllocatedKB,10:0}"));
}
