using System.Reflection;
using System.Runtime.InteropServices;
using Avalonia.Controls;

namespace Notes;

/// <summary>On X11, the first key waits while Avalonia builds its tables of keys and links the functions that read one.</summary>
/// <remarks>Both are internal, so they are named here. If they go, the first key is only slower.</remarks>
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
            LinkTextLookup();
        }
        catch (Exception error) when (error is AmbiguousMatchException or ArgumentException or TargetParameterCountException)
        {
            Console.Error.WriteLine($"This version of Avalonia reads keys in another way: {error.Message}");
        }
    }

    /// <summary>This only asks what a key means. No input is sent.</summary>
    private static void LookUpLetter(object platform)
    {
        Type.GetType("Avalonia.X11.X11KeyTransform, Avalonia.X11")?.GetMethod("PhysicalKeyFromScanCode")?.Invoke(null, [CodeOfA]);
        if (Type.GetType("Avalonia.X11.XKeyEvent, Avalonia.X11") is not { } keyEvent)
            return;

        object press = Activator.CreateInstance(keyEvent)!;
        keyEvent.GetField("keycode", AnyMember)?.SetValue(press, CodeOfA);
        Type.GetType("Avalonia.X11.X11Window, Avalonia.X11")?.GetMethod("LookUpKeyXkb", AnyMember)?.Invoke(platform, [press]);
    }

    private static void LinkTextLookup()
    {
        var library = Type.GetType("Avalonia.X11.XLib, Avalonia.X11");
        foreach (MethodInfo function in library?.GetMethods() ?? [])
        {
            if (function.Name is "Xutf8LookupString")
                Marshal.Prelink(function);
        }
    }
}
