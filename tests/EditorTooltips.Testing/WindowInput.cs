using System.Text;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Threading;
using Microsoft.Extensions.Time.Testing;

namespace EditorTooltips.Testing;

/// <summary>Real key and pointer input for a headless window. Each call returns once jobs and layout have run.</summary>
public static class WindowInput
{
    private static readonly Dictionary<Key, PhysicalKey> PhysicalKeys =
        Enum.GetValues<PhysicalKey>().DistinctBy(key => key.ToQwertyKey()).ToDictionary(key => key.ToQwertyKey());

    /// <summary>Presses and releases each gesture in turn, such as <c>Ctrl+Shift+X</c>, <c>Escape</c> or <c>Ctrl+Alt+1</c>.</summary>
    public static void Press(this TopLevel window, params string[] gestures)
    {
        foreach (string text in gestures)
        {
            // A bare digit would be read as the number of a key.
            bool endsInDigit = char.IsAsciiDigit(text[^1]) && (text.Length == 1 || text[^2] == '+');
            var gesture = KeyGesture.Parse(endsInDigit ? text.Insert(text.Length - 1, "D") : text);
            window.Strike(gesture.Key, (RawInputModifiers)gesture.KeyModifiers, null);
        }
    }

    /// <summary>Types a character at a time: key down, the text unless the key was handled, key up. A line feed is Enter.</summary>
    public static void Type(this TopLevel window, string text)
    {
        foreach (Rune character in text.EnumerateRunes())
        {
            (Key key, RawInputModifiers modifiers) = character.Value switch
            {
                '\n' => (Key.Enter, default),
                '\t' => (Key.Tab, default),
                ' ' => (Key.Space, default),
                >= 'a' and <= 'z' => (Key.A + (character.Value - 'a'), default),
                >= 'A' and <= 'Z' => (Key.A + (character.Value - 'A'), RawInputModifiers.Shift),
                >= '0' and <= '9' => (Key.D0 + (character.Value - '0'), default),
                _ => (Key.None, RawInputModifiers.None),
            };
            window.Strike(key, modifiers, Rune.IsControl(character) ? null : character.ToString());
        }
    }

    public static void MoveTo(this TopLevel window, Point point, RawInputModifiers modifiers = default)
    {
        window.MouseMove(point, modifiers);
        window.Settle();
    }

    public static void MoveTo(this TopLevel window, Visual control) => window.MoveTo(window.BoundsOf(control).Center);

    public static void Click(this TopLevel window, Point point, RawInputModifiers modifiers = default, MouseButton button = MouseButton.Left)
    {
        window.MouseMove(point, modifiers);
        window.MouseDown(point, button, modifiers);
        window.MouseUp(point, button, modifiers);
        window.Settle();
    }

    public static void Click(this TopLevel window, Visual control, RawInputModifiers modifiers = default, MouseButton button = MouseButton.Left) =>
        window.Click(window.BoundsOf(control).Center, modifiers, button);

    /// <summary>Drags with the left button. Without <paramref name="release"/> the button stays down until <see cref="Release"/>.</summary>
    public static void Drag(this TopLevel window, Point from, Point to, bool release = true)
    {
        window.MouseMove(from);
        window.MouseDown(from, MouseButton.Left);
        window.MouseMove((from + to) / 2, RawInputModifiers.LeftMouseButton);
        window.MoveTo(to, RawInputModifiers.LeftMouseButton);
        if (release)
            window.Release(to);
    }

    public static void Release(this TopLevel window, Point point)
    {
        window.MouseUp(point, MouseButton.Left);
        window.Settle();
    }

    /// <summary>Turns the wheel; positive notches scroll down.</summary>
    public static void Wheel(this TopLevel window, Point point, double notches)
    {
        window.MouseWheel(point, new Vector(0, -notches));
        window.Settle();
    }

    /// <summary>Does what the platform does when the user turns to another application.</summary>
    public static void SwitchAway(this Window window) => window.Notify("Deactivated", "LostFocus");

    public static void SwitchBack(this Window window) => window.Notify("Activated");

    /// <summary>Runs what the dispatcher has queued, and layout.</summary>
    public static void Settle(this TopLevel window)
    {
        Dispatcher.UIThread.RunJobs();
        window.UpdateLayout();
        Dispatcher.UIThread.RunJobs();
    }

    /// <summary>Runs the dispatcher until work on another thread has made a condition hold. The limit only ends a test that would hang.</summary>
    public static async Task UntilAsync(this TopLevel window, Func<bool> condition)
    {
        long limit = Environment.TickCount64 + 60_000;
        for (window.Settle(); !condition(); window.Settle())
        {
            if (Environment.TickCount64 > limit)
                throw new TimeoutException("The condition never came to hold.");
            await Task.Run(() => Thread.Yield());
        }
    }

    /// <summary>Lets time pass on a fake clock.</summary>
    public static void Advance(this TopLevel window, FakeTimeProvider clock, double milliseconds)
    {
        window.Settle();
        clock.Advance(TimeSpan.FromMilliseconds(milliseconds));
        window.Settle();
    }

    /// <summary>Where a control is drawn, in the window's coordinates.</summary>
    public static Rect BoundsOf(this TopLevel window, Visual control) => new Rect(control.Bounds.Size).TransformToAABB(
        control.TransformToVisual(window) ?? throw new InvalidOperationException($"The {control.GetType().Name} is not in the window."));

    // The headless platform has no input for these, and its callbacks are hidden from the compiler.
    private static void Notify(this Window window, params string[] callbacks)
    {
        foreach (string callback in callbacks)
            ((Action)window.PlatformImpl.GetType().GetProperty(callback).GetValue(window.PlatformImpl))();
        window.Settle();
    }

    private static void Strike(this TopLevel window, Key key, RawInputModifiers modifiers, string text)
    {
        PhysicalKey physical = PhysicalKeys.GetValueOrDefault(key);
        KeyEventArgs down = null;
        using (window.AddDisposableHandler(InputElement.KeyDownEvent, (_, e) => down = e, RoutingStrategies.Tunnel, handledEventsToo: true))
            window.KeyPress(key, modifiers, physical, text);
        if (text is not null && down?.Handled != true)
            window.KeyTextInput(text);
        window.KeyRelease(key, modifiers, physical, text);
        window.Settle();
    }
}
