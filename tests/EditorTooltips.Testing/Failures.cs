using System.Text.Encodings.Web;
using System.Text.Json;

namespace EditorTooltips.Testing;

/// <summary>Gathers the failures of a property, so that the shortest can be shown.</summary>
public sealed class Failures
{
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly List<string> _found = [];

    /// <summary>A property test runs this many times as many cases when PROPERTY_SCALE is set.</summary>
    public static int Scale { get; } = int.TryParse(Environment.GetEnvironmentVariable("PROPERTY_SCALE"), out int scale) ? scale : 1;

    /// <summary>Takes lines, then characters, out of a text for as long as it still fails.</summary>
    public static string Shrink(string text, Func<string, bool> fails)
    {
        for (int size = Math.Max(1, text.Length / 2); size > 0; size = size * 2 / 3)
        {
            for (int i = 0; i + size <= text.Length;)
                (text, i) = fails(text.Remove(i, size)) ? (text.Remove(i, size), i) : (text, i + Math.Max(1, size / 4));
        }

        return text;
    }

    public void Add(params object[] facts) => _found.Add(string.Join("  ", facts.Select(fact => JsonSerializer.Serialize(fact?.ToString(), Readable))));

    public void AssertNone()
    {
        if (_found.Count > 0)
            throw new InvalidOperationException($"{_found.Count} failed:\n{string.Join('\n', _found.Distinct().OrderBy(line => line.Length).Take(40))}");
    }
}
