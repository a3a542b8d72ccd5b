using System.Diagnostics;
using System.Globalization;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Markup.Xaml.Styling;
using EditorTooltips.Testing;
using LiveMarkdown.Avalonia;

namespace EditorTooltips.Benchmarks;

/// <summary>A chat's history and a reply that streams in, beside LiveMarkdown.Avalonia. No text here has an image to fetch.</summary>
internal static class Messages
{
    private const int Count = 200;
    private const int LongHistory = 1000;

    /// <summary>A control that shows Markdown. Each call gives what says that the text has arrived in it.</summary>
    private interface IViewer
    {
        Control Control { get; }

        Func<bool> Show(string markdown);

        Func<bool> Append(string markdown);
    }

    public static void Run(Stage stage)
    {
        var root = new Uri("avares://LiveMarkdown.Avalonia/");
        Application.Current.Styles.Add(new StyleInclude(root) { Source = new Uri(root, "Styles.axaml") });
        Application.Current.Resources.MergedDictionaries.Add(new ResourceInclude(root) { Source = new Uri(root, "Defaults.axaml") });
        (string Name, Func<IViewer> Make)[] viewers = [("EditorTooltips", () => new Ours()), ("LiveMarkdown", () => new Theirs())];

        CompareHistories(stage, viewers, scrolls: false);
        CompareHistories(stage, viewers, scrolls: true);
        foreach (int count in (int[])[0, LongHistory])
        {
            foreach ((string name, Func<IViewer> make) in viewers)
                Console.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{name,-16} a key below {count,4} messages: {TypeBelow(stage, make, count),7:0.00} ms"));
        }

        foreach (int size in (int[])[50, 500])
        {
            foreach ((string name, Func<IViewer> make) in viewers)
                Console.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{name,-16} a word after {size,3} KB: {Stream(stage, make(), size << 10),7:0.00} ms"));
        }
    }

    private static string Message(int number) =>
        $"Message {number} has **bold** words, some `code` and [a link](/page).\n\n- one item\n- and another";

    /// <summary>They take turns, and only the later rounds count: it takes about ten until neither gets faster.</summary>
    private static void CompareHistories(Stage stage, (string Name, Func<IViewer> Make)[] viewers, bool scrolls)
    {
        var rounds = Enumerable.Range(0, 21).Select(_ => Array.ConvertAll(viewers, viewer => ShowHistory(stage, viewer.Make, scrolls))).ToList();
        string what = scrolls ? $"one of {Count}, scrolled through" : $"one of {Count} messages";
        foreach ((int index, (string name, _)) in viewers.Index())
        {
            (double time, double memory) = rounds.TakeLast(11).Select(round => round[index]).Order().ElementAt(5);
            Console.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{name,-16} {what}: {time,7:0.00} ms {memory,6:0} KB"));
        }
    }

    private static (double Milliseconds, double Kilobytes) ShowHistory(Stage stage, Func<IViewer> make, bool scrolls)
    {
        var list = new StackPanel();
        var scroller = new ScrollViewer { Content = list };
        stage.Window.Content = scroller;
        double empty = stage.HeapMB();
        long start = Stopwatch.GetTimestamp();
        IViewer[] viewers = Fill(stage, list, make, Count);
        while (scrolls && scroller.Offset.Y < scroller.ScrollBarMaximum.Y)
        {
            scroller.PageDown();
            stage.Window.Settle();
        }

        double time = Stopwatch.GetElapsedTime(start).TotalMilliseconds;

        Stage.Check(viewers.All(viewer => viewer.Control.Bounds.Height > 50), "A message is not laid out.");
        double memory = (stage.HeapMB() - empty) * 1024;
        Close(stage, viewers);
        return (time / Count, memory / Count);
    }

    private static IViewer[] Fill(Stage stage, Panel list, Func<IViewer> make, int count)
    {
        IViewer[] viewers = [.. Enumerable.Range(0, count).Select(_ => make())];
        Func<bool>[] arrivals = [.. viewers.Select((viewer, number) => viewer.Show(Message(number)))];
        list.Children.AddRange(viewers.Select(viewer => viewer.Control));
        Await(stage, () => arrivals.All(hasArrived => hasArrived()));
        return viewers;
    }

    /// <summary>What a history costs the rest of its window: each key in a stock text box below it makes a layout.</summary>
    private static double TypeBelow(Stage stage, Func<IViewer> make, int count)
    {
        const int keys = 300;
        var list = new StackPanel();
        var composer = new TextBox { [DockPanel.DockProperty] = Dock.Bottom };
        stage.Window.Content = new DockPanel { Children = { composer, new ScrollViewer { Content = list } } };
        IViewer[] viewers = Fill(stage, list, make, count);
        composer.Focus();

        Timing timing = stage.Sample(keys, _ => Stage.Type(composer, 'a'), before: _ => composer.Text = "");
        Stage.Check(composer.Text == "a", "A key was lost.");
        Close(stage, viewers);
        return timing.P50;
    }

    /// <summary>The reply is as tall as its text, and its end is in sight.</summary>
    private static double Stream(Stage stage, IViewer viewer, int length)
    {
        var scroller = new ScrollViewer { Content = viewer.Control };
        string reply = string.Join("\n\n", Enumerable.Range(0, length / Message(0).Length).Select(Message)) + "\n\nAnd";
        Func<bool> hasArrived = viewer.Show(reply);
        stage.Window.Content = scroller;
        Await(stage, hasArrived);
        double height = viewer.Control.Bounds.Height;

        Timing timing = stage.Sample(length > 100_000 ? 30 : 100, _ => Await(stage, viewer.Append(" word")), before: _ => scroller.ScrollToEnd());
        Stage.Check(viewer.Control.Bounds.Height > height, "The reply has not grown.");
        Close(stage, [viewer]);
        return timing.P50;
    }

    private static void Await(Stage stage, Func<bool> condition)
    {
        for (stage.Window.Settle(); !condition(); stage.Window.Settle())
            Thread.Yield();
        stage.Window.Settle();
    }

    private static void Close(Stage stage, IViewer[] viewers)
    {
        Task closing = Task.WhenAll(viewers.Select(viewer => viewer.Control).OfType<MarkdownEditor>().Select(editor => editor.DisposeAsync().AsTask()));
        stage.Window.Content = null;
        Await(stage, () => closing.IsCompleted);
    }

    private sealed class Ours : IViewer
    {
        private readonly MarkdownEditor _editor = new() { IsReadOnly = true, Mode = EditorMode.Rich };

        public Control Control => _editor;

        public Func<bool> Show(string markdown)
        {
            _editor.Markdown = markdown;
            return () => _editor.Editor is { Status: EditorStatus.Created };
        }

        public Func<bool> Append(string markdown)
        {
            _editor.Append(markdown);
            return () => true;
        }
    }

    private sealed class Theirs : IViewer
    {
        private readonly MarkdownRenderer _renderer = new();

        public Control Control => _renderer;

        public Func<bool> Show(string markdown) => After(() => _renderer.MarkdownBuilder = new ObservableStringBuilder(markdown));

        public Func<bool> Append(string markdown) => After(() => _renderer.MarkdownBuilder.Append(markdown));

        /// <summary>It parses on another thread.</summary>
        private Func<bool> After(Action change)
        {
            object before = _renderer.DocumentUpdate;
            change();
            return () => !ReferenceEquals(_renderer.DocumentUpdate, before);
        }
    }
}
