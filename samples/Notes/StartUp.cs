using System.Diagnostics;
using System.Runtime;
using Avalonia.Rendering.Composition;

namespace Notes;

internal static class StartUp
{
    /// <summary>Most of the start is compiling. The runtime notes what one start needed, and has another core compile that ahead in the next.</summary>
    public static void CompileAhead(DataFolder data)
    {
        try
        {
            ProfileOptimization.SetProfileRoot(data.PathOf(""));
            ProfileOptimization.StartProfile($"start-v{DataFolder.Version}.profile");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The start is only slower.
        }
    }

    /// <summary>With NOTES_TIME_START set, prints the time from the start of the process to the first frame that shows the text, and quits.</summary>
    public static void TimeIfAsked(MainWindow window)
    {
        if (Environment.GetEnvironmentVariable("NOTES_TIME_START") is null)
            return;

        window.Opened += async (_, _) =>
        {
            Compositor compositor = ElementComposition.GetElementVisual(window)!.Compositor;
            for (bool hasText = false; !hasText;)
            {
                hasText = window.Note.Editor is not null;
                await compositor.RequestCompositionBatchCommitAsync().Rendered;
            }

            using var process = Process.GetCurrentProcess();
            Console.WriteLine($"First frame after {(DateTime.Now - process.StartTime).TotalMilliseconds:0} ms.");
            window.Close();
        };
    }
}
