using System.Runtime.CompilerServices;

namespace Recipes;

/// <summary>Answers a text, piece by piece. A language model's client fits here as it is.</summary>
internal delegate IAsyncEnumerable<string> Writer(string text, CancellationToken cancellation);

/// <summary>
/// Stands in for a language model. It ignores what it is given, and plays a fixed text a word at a time.
/// </summary>
internal static class ScriptedWriter
{
    public static IAsyncEnumerable<string> RewriteAsync(string text, CancellationToken cancellation) =>
        PlayAsync("This sentence is scripted, and arrives a word at a time.", cancellation);

    public static IAsyncEnumerable<string> ReplyAsync(string text, CancellationToken cancellation) =>
        PlayAsync("This reply is **scripted**. While it streams in, you can:\n\n- select its text\n- write the next message", cancellation);

    private static async IAsyncEnumerable<string> PlayAsync(
        string script, [EnumeratorCancellation] CancellationToken cancellation)
    {
        foreach ((int index, string word) in script.Split(' ').Index())
        {
            await Task.Delay(70, cancellation);
            yield return index == 0 ? word : $" {word}";
        }
    }
}
