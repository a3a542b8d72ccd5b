using System.Globalization;

namespace EditorTooltips.Benchmarks;

/// <summary>One editor at one size, in the shape of the peer benchmark's JSON.</summary>
internal sealed record Result(string Editor, string Size, int Bytes)
{
    public Timing Jump { get; set; }

    public double HeapMB { get; set; }

    public Timing Tooltip { get; set; }

    public Timing Bold { get; set; }

    public Timing Keystroke { get; set; }

    public Timing Markdown { get; set; }

    public Timing MarkdownAfterEdit { get; set; }

    public Timing Reopen { get; set; }

    public static void Print(Result[] results)
    {
        void Row(string title, Func<Result, object> cell) =>
            Console.WriteLine(title.PadRight(32) + string.Concat(results.Select(result => string.Create(CultureInfo.InvariantCulture, $"{cell(result),21:0.00}"))));

        Row("", result => $"{result.Editor} {result.Size}");
        Row("Open, again p50 (ms)", result => result.Reopen.P50);
        Row("Jump to middle (ms)", result => result.Jump.P50);
        Row("Keystroke p50 (ms)", result => result.Keystroke.P50);
        Row("Keystroke p99 (ms)", result => result.Keystroke.P99);
        Row("Keystroke allocates (KB)", result => result.Keystroke.AllocatedKB);
        Row("Selection to tooltip p50 (ms)", result => result.Tooltip.P50);
        Row("Toggle bold p50 (ms)", result => result.Bold.P50);
        Row("Get Markdown p50 (ms)", result => result.Markdown.P50);
        Row("The same after an edit (ms)", result => result.MarkdownAfterEdit.P50);
        Row("Heap added (MB)", result => result.HeapMB);
    }
}
