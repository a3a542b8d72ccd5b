using System.Text.Json;

namespace EditorTooltips.Testing;

/// <summary>An example of the CommonMark or GFM specification. Their licence keeps them outside the repository.</summary>
public sealed record SpecExample(int Example, string Section, string Markdown, string Html)
{
    public const string AbsentReason = "The specifications' examples are not in ../shared/spec.";

    private static readonly string Folder = Repository.PathOf("../shared/spec");

    public static bool ArePresent => Directory.Exists(Folder);

    public static IReadOnlyList<SpecExample> CommonMark() => Read("commonmark.jsonl");

    public static IReadOnlyList<SpecExample> Gfm() => Read("gfm.jsonl");

    public static IReadOnlyList<SpecExample> All() => [.. CommonMark(), .. Gfm()];

    private static SpecExample[] Read(string file) =>
        [.. File.ReadLines(Path.Combine(Folder, file)).Select(line => JsonSerializer.Deserialize<SpecExample>(line, JsonSerializerOptions.Web))];
}
