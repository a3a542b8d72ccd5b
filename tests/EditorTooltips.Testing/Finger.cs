using System.Reflection;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;

namespace EditorTooltips.Testing;

/// <summary>Touch input. The headless platform has none, and the raw events are hidden from the compiler.</summary>
public sealed class Finger(TopLevel window)
{
    private const int MillisecondsBetweenEvents = 30;

    private static readonly ConstructorInfo NewEvent =
        Hidden("Raw.RawTouchEventArgs").GetConstructors().First(constructor => constructor.GetParameters()[4].ParameterType == typeof(Point));

    private readonly object _device = Activator.CreateInstance(Hidden("TouchDevice"), nonPublic: true);
    private ulong _timestamp = (ulong)Environment.TickCount64;

    public void Press(Point point) => Send("TouchBegin", point);

    public void Move(Point point) => Send("TouchUpdate", point);

    public void Lift(Point point) => Send("TouchEnd", point);

    public void Tap(Point point)
    {
        Press(point);
        Lift(point);
    }

    /// <summary>Makes the next event's timestamp that much later.</summary>
    public void Rest(int milliseconds) => _timestamp += (ulong)milliseconds;

    private static Type Hidden(string name) => typeof(InputElement).Assembly.GetType($"Avalonia.Input.{name}");

    private object OfPlatform(string property) => window.PlatformImpl.GetType().GetProperty(property).GetValue(window.PlatformImpl);

    private void Send(string kind, Point point)
    {
        // A point hits only what has been drawn, and one frame may be on its way already.
        for (int frame = 0; frame < 3; frame++)
        {
            window.Settle();
            AvaloniaHeadlessPlatform.ForceRenderTimerTick();
        }

        _timestamp += MillisecondsBetweenEvents;
        object type = Enum.Parse(NewEvent.GetParameters()[3].ParameterType, kind);
        object raw = NewEvent.Invoke([_device, _timestamp, OfPlatform("InputRoot"), type, point, RawInputModifiers.None, 1L]);
        ((Delegate)OfPlatform("Input")).DynamicInvoke(raw);
        window.Settle();
    }
}
