using System.Text.Json;
using System.Text.Json.Nodes;

namespace EditorTooltips.Positioning.Tests;

public sealed class VectorTests
{
    [Fact]
    public void Every_recorded_vector_is_reproduced()
    {
        string file = Environment.GetEnvironmentVariable("POSITIONING_VECTORS") is { Length: > 0 } named
            ? named
            : Path.Combine(AppContext.BaseDirectory, "vectors.jsonl");
        JsonNode[] cases = [.. File.ReadLines(file).Where(line => !string.IsNullOrWhiteSpace(line)).Select(line => JsonNode.Parse(line))];

        string[] failures =
        [
            .. from json in cases
               let actual = new VectorCase(json).Run()
               where !Agree(json["expected"], actual)
               select $"{json["id"]}: expected {json["expected"].ToJsonString()} but got {actual.ToJsonString()}",
        ];

        TestContext.Current.TestOutputHelper.WriteLine($"{cases.Length - failures.Length} of {cases.Length} vectors in {file} pass.");
        Assert.NotEmpty(cases);
        Assert.True(failures.Length == 0, $"{failures.Length} of {cases.Length} vectors differ:\n{string.Join('\n', failures.Take(10))}");
    }

    private static bool Agree(JsonNode expected, JsonNode actual) => (expected, actual) switch
    {
        (JsonObject left, JsonObject right) => left.Count == right.Count && left.All(member => Agree(member.Value, right[member.Key])),
        (JsonValue, JsonValue) when expected.GetValueKind() == JsonValueKind.Number => Math.Abs((double)expected - (double)actual) <= 1e-6,
        _ => JsonNode.DeepEquals(expected, actual),
    };
}
