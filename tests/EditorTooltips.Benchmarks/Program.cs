using System.Text.Json;
using Avalonia;
using Avalonia.Headless;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using EditorTooltips;
using EditorTooltips.Benchmarks;
using EditorTooltips.Testing;

const string usage = """
    Usage: EditorTooltips.Benchmarks [--json FILE] [SIZE...]   the editor and the floor; sizes such as 20KB 1MB 10MB
           EditorTooltips.Benchmarks --shapes                  awkward documents, scrolling and idling
           EditorTooltips.Benchmarks --messages                read-only messages and a streamed reply, beside LiveMarkdown.Avalonia
           EditorTooltips.Benchmarks --paste                   megabytes of HTML
           EditorTooltips.Benchmarks --text-box FILE           a real window with a stock TextBox
           EditorTooltips.Benchmarks --hurried-text-box FILE   the same, on the faster frame clock of Notes
           EditorTooltips.Benchmarks --empty-window            the time to the first frame of a real, empty window
           EditorTooltips.Benchmarks --micro                   positioning and parsing, by BenchmarkDotNet
    """;

if (args is ["--text-box" or "--hurried-text-box", var file])
    return StockWindow.ShowTextBox(file, hurriesClock: args[0] != "--text-box");
if (args is ["--empty-window"])
    return StockWindow.TimeFirstFrame();
if (args is ["--micro"])
{
    IConfig inProcess = DefaultConfig.Instance.AddJob(Job.Default.WithWarmupCount(3).WithIterationCount(10).WithToolchain(InProcessEmitToolchain.Instance));
    return BenchmarkRunner.Run([typeof(PositioningBenchmarks), typeof(ParserBenchmarks)], inProcess).Any(summary => summary.HasCriticalValidationErrors) ? 1 : 0;
}

List<string> labels = [.. args];
string json = null;
if (labels.IndexOf("--json") is >= 0 and var flag && flag + 1 < labels.Count)
{
    json = labels[flag + 1];
    labels.RemoveRange(flag, 2);
}

if (args is not (["--shapes"] or ["--messages"] or ["--paste"]) && labels.Find(label => SampleDocument.BytesOf(label) is null) is { } unknown)
{
    Console.Error.WriteLine(unknown == "--help" ? usage : $"'{unknown}' is neither an option nor a size of at least 10KB.\n{usage}");
    return unknown == "--help" ? 0 : 2;
}

// Frames are rasterized between samples, on request. The slow timer keeps them out of the samples.
AppBuilder.Configure<TestApplication>().UseSkia().WithInterFont().UseHeadless(new AvaloniaHeadlessPlatformOptions { UseHeadlessDrawing = false, Fps = 1 }).SetupWithoutStarting();
var stage = new Stage();
if (args is ["--messages"])
{
    Messages.Run(stage);
    return 0;
}

if (args is ["--paste"])
{
    Pastes.Run(stage);
    return 0;
}

Scenario.WarmUp(stage);
if (args is ["--shapes"])
{
    Shapes.Run(stage);
    return 0;
}

List<Result> results = [];
foreach (string label in labels.Count > 0 ? labels : ["20KB", "1MB", "10MB"])
{
    string source = SampleDocument.Make(SampleDocument.BytesOf(label).Value);
    results.Add(Scenario.Run(stage, new KitSubject(stage), label, source));
    results.Add(Scenario.Run(stage, new KitSubject(stage, EditorMode.Live), label, source));
    results.Add(Scenario.Run(stage, new FloorSubject(stage), label, source));
}

Result.Print([.. results.OrderBy(result => result.Editor, StringComparer.Ordinal)]);
Console.WriteLine($"\nDocuments: {SampleDocument.Origin}.");
if (json is not null)
    File.WriteAllText(json, JsonSerializer.Serialize(new { documents = SampleDocument.Origin, results }, JsonSerializerOptions.Web));
return 0;
