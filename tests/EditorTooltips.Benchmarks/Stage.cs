using System.Diagnostics;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Threading;
using EditorTooltips.Testing;

namespace EditorTooltips.Benchmarks;

/// <summary>Milliseconds, and the median of the kilobytes that a sample allocates on the UI thread.</summary>
internal sealed record Timing(int N, double P50, double P99, double AllocatedKB);

/// <summary>The window that everything is measured in.</summary>
internal sealed class Stage
{
    public Stage() => Window.Show();

    public Window Window { get; } = new() { Width = 900, Height = 700 };

    public static void Check(bool holds, string otherwise)
    {
        if (!holds)
            throw new InvalidOperationException(otherwise);
    }

    /// <summary>Raises the event that a key ends in. The headless platform's own input would rasterize a frame as well.</summary>
    public static void Type(Control target, char character) => target.RaiseEvent(new TextInputEventArgs { RoutedEvent = InputElement.TextInputEvent, Text = character.ToString() });

    /// <summary>Each sample is the action, layout, and all that they queue, which includes recording the frame.</summary>
    public Timing Sample(int count, Action<int> run, Action<int> before = null, Action<int> after = null)
    {
        (double[] times, double[] sizes) = (new double[count], new double[count]);
        for (int index = 0; index < count; index++)
        {
            before?.Invoke(index);
            Draw();
            (long bytes, long start) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
            run(index);
            Window.Settle();
            (times[index], sizes[index]) = (Stopwatch.GetElapsedTime(start).TotalMilliseconds, (GC.GetAllocatedBytesForCurrentThread() - bytes) / 1024.0);
            after?.Invoke(index);
        }

        static double Percentile(double[] values, double part) => Math.Round(values.Order().ElementAt((int)Math.Ceiling(values.Length * part) - 1), 3);
        return new Timing(count, Percentile(times, 0.5), Percentile(times, 0.99), Percentile(sizes, 0.5));
    }

    public void Draw()
    {
        for (int round = 0; round < 2; round++)
        {
            Window.Settle();
            AvaloniaHeadlessPlatform.ForceRenderTimerTick();
        }

        Window.Settle();
    }

    /// <summary>Runs the dispatcher, as an application does between inputs.</summary>
    public void Idle(TimeSpan time)
    {
        using var end = new CancellationTokenSource(time);
        Dispatcher.UIThread.MainLoop(end.Token);
        Draw();
    }

    public double HeapMB()
    {
        Draw();
        return GC.GetTotalMemory(forceFullCollection: true) / 1024.0 / 1024;
    }
}
