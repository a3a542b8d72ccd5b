using System.Diagnostics;
using System.Runtime;
using System.Runtime.CompilerServices;
using Avalonia.Rendering.Composition;
using Avalonia.Threading;
using EditorTooltips;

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

    /// <summary>Once the text is shown, rehearses. With NOTES_TIME_START set, prints the time since the process started instead, and quits.</summary>
    public static void FollowFirstFrame(MainWindow window, IEditorFactory factory) => window.Opened += async (_, _) =>
    {
        await TextShownAsync(window);
        if (Environment.GetEnvironmentVariable("NOTES_TIME_START") is not null)
        {
            PrintTimeAndQuit(window);
            return;
        }

        if (RuntimeFeature.IsDynamicCodeCompiled)
            await Rehearsal.RunAsync(factory, window, TimeProvider.System);
        await CollectAheadAsync();
    };

    /// <summary>
    /// The collector moves all that the start has made through two young generations, and stops the window each time.
    /// Left to itself, it does so during one of the first keys.
    /// </summary>
    private static async Task CollectAheadAsync()
    {
        for (int generation = 0; generation < GC.MaxGeneration; generation++)
        {
            await Dispatcher.Yield(DispatcherPriority.Background);
            GC.Collect(generation);
        }
    }

    private static async Task TextShownAsync(MainWindow window)
    {
        var opened = new TaskCompletionSource();
        window.Note.Replaced += _ => opened.TrySetResult();
        if (window.Note.Editor is null)
            await opened.Task;

        await ElementComposition.GetElementVisual(window)!.Compositor.RequestCompositionBatchCommitAsync().Rendered;
    }

    private static void PrintTimeAndQuit(MainWindow window)
    {
        using var process = Process.GetCurrentProcess();
        Console.WriteLine($"First frame after {(DateTime.Now - process.StartTime).TotalMilliseconds:0} ms.");
        window.Close();
    }
}
