using System.Diagnostics;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Media.Imaging;
using Avalonia.Threading;

namespace Samples;

/// <summary>Drives a window off screen with real key and pointer input, on the real clock, and takes a picture of each step.</summary>
internal sealed class Tour(Window window, string folder)
{
    public const string DefaultFolder = "artifacts/tour";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan Fade = TimeSpan.FromMilliseconds(300);

    private int _failures;

    /// <summary>Sets the application up off screen and runs a script in its window.</summary>
    /// <returns>The exit code: 1 if a step failed or the pictures cannot be written.</returns>
    public static int Run<TWindow>(AppBuilder application, string folder, Func<TWindow> open, Func<Tour, TWindow, Task> script)
        where TWindow : Window
    {
        try
        {
            Directory.CreateDirectory(folder);
            application.UseSkia().UseHeadless(new AvaloniaHeadlessPlatformOptions { UseHeadlessDrawing = false }).SetupWithoutStarting();
            TWindow window = open();
            var tour = new Tour(window, folder);
            window.Show();

            var frame = new DispatcherFrame();
            Task run = Dispatcher.UIThread.InvokeAsync(() => script(tour, window));
            run.ContinueWith(_ => frame.Continue = false, TaskScheduler.Default);
            Dispatcher.UIThread.PushFrame(frame);
            run.GetAwaiter().GetResult();
            return Math.Min(1, tour._failures);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine($"Cannot write the tour to {folder}: {error.Message}");
            return 1;
        }
    }

    /// <summary>Waits until something shows, writes <c>NAME.png</c> and prints a line. The tour fails if it never does.</summary>
    public async Task ShowAsync(string name, string description, Func<bool> shows)
    {
        bool appeared = await WaitAsync(shows);
        await Task.Delay(Fade);
        appeared &= shows();
        string path = Path.Combine(folder, $"{name}.png");
        using (Bitmap? picture = window.CaptureRenderedFrame())
            picture?.Save(path, PngBitmapEncoderOptions.Default);
        _failures += appeared ? 0 : 1;
        Console.WriteLine($"{(appeared ? "ok    " : "FAILED")} {description}: {path}");
    }

    /// <returns>False if the condition does not come to hold in time.</returns>
    public async Task<bool> WaitAsync(Func<bool> condition)
    {
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < Patience; await Task.Delay(20))
        {
            window.UpdateLayout();
            if (condition())
                return true;
        }

        return false;
    }

    public void Press(Key key, RawInputModifiers modifiers = default)
    {
        window.KeyPress(key, modifiers, PhysicalKey.None, null);
        window.KeyRelease(key, modifiers, PhysicalKey.None, null);
    }

    public void Type(string text)
    {
        foreach (char character in text)
            window.KeyTextInput(character.ToString());
    }

    public void Hover(Point point) => window.MouseMove(point);

    public void Click(Point point, MouseButton button = MouseButton.Left) => Drag(point, point, button);

    public void Drag(Point from, Point to, MouseButton button = MouseButton.Left)
    {
        Hover(from);
        window.MouseDown(from, button);
        if (to != from)
            window.MouseMove(to, RawInputModifiers.LeftMouseButton);
        window.MouseUp(to, button);
    }

    public Point CenterOf(Visual control) => control.TranslatePoint(new Rect(control.Bounds.Size).Center, window) ?? default;
}
