using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Avalonia.Controls;

namespace Notes;

/// <summary>On X11, the first key waits while the runtime prepares Avalonia's code that reads a key and hands it to the window.</summary>
/// <remarks>That code is internal, so it is named here. If it changes, the first key is only slower.</remarks>
internal static class X11Keys
{
    private const int CodeOfA = 38;
    private const BindingFlags AnyMember = BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    public static void Prepare(TopLevel window)
    {
        if (window.TryGetPlatformHandle()?.HandleDescriptor != "XID" || window.PlatformImpl is not { } platform)
            return;

        try
        {
            LookUpLetter(platform);
            ReleaseNoKey(platform);
            PrepareWhatNeedsRealKey();
        }
        catch (Exception error) when (error is AmbiguousMatchException or ArgumentException or MissingMemberException
            or TargetException or TargetInvocationException or TargetParameterCountException or TypeLoadException)
        {
            Console.Error.WriteLine($"This version of Avalonia reads keys in another way: {error.Message}");
        }
    }

    /// <summary>This only asks what a key means.</summary>
    private static void LookUpLetter(object platform)
    {
        Type keyEvent = TypeOf("XKeyEvent");
        object press = Activator.CreateInstance(keyEvent)!;
        keyEvent.GetField("keycode", AnyMember)?.SetValue(press, CodeOfA);
        MethodOf("X11Window", "LookUpKeyXkb").Invoke(platform, [press]);
        MethodOf("X11KeyTransform", "PhysicalKeyFromScanCode").Invoke(null, [CodeOfA]);
        MethodOf("X11EnumExtensions", "ToRawInputModifiers").Invoke(null, [null]);
    }

    /// <summary>It goes the whole way to the focused control, and means nothing there. No input method hears of it.</summary>
    private static void ReleaseNoKey(object platform)
    {
        MethodInfo forward = MethodOf("X11Window", "OnImeControlForwardKey");
        Type keyType = forward.GetParameters()[0].ParameterType;
        object key = Activator.CreateInstance(keyType)!;
        PropertyInfo kind = keyType.GetProperty("Type") ?? throw new MissingMemberException(keyType.Name, "Type");
        kind.SetValue(key, Enum.Parse(kind.PropertyType, "KeyUp"));
        forward.Invoke(platform, [key]);
    }

    private static void PrepareWhatNeedsRealKey()
    {
        foreach (string name in (string[])["HandleKeyEvent", "LookupKey", "TranslateEventToString", "ScheduleKeyInput"])
            RuntimeHelpers.PrepareMethod(MethodOf("X11Window", name).MethodHandle);
        foreach (MethodInfo function in TypeOf("XLib").GetMethods().Where(function => function.Name == "Xutf8LookupString"))
            Marshal.Prelink(function);
    }

    private static Type TypeOf(string name) => Type.GetType($"Avalonia.X11.{name}, Avalonia.X11", throwOnError: true)!;

    private static MethodInfo MethodOf(string type, string name) => TypeOf(type).GetMethod(name, AnyMember) ?? throw new MissingMemberException(type, name);
}
