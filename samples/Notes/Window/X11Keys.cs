using System.Reflection;
using System.Runtime.InteropServices;
using Avalonia.Controls;

namespace Notes;

/// <summary>On X11, the first key waits while Avalonia builds its tables of keys and links the functions that read one.</summary>
/// <remarks>Both are internal, so they are named here. If they go, the first key is only slower.</remarks>
internal static class X11Keys
{
    private const int CodeOfA = 38;
    private const int SymbolOfA = 'a';

    public static void Prepare(TopLevel? window)
    {
        if (window?.TryGetPlatformHandle()?.HandleDescriptor != "XID")
            return;

        try
        {
            BuildTables();
            LinkFunctions();
        }
        catch (Exception error) when (error is AmbiguousMatchException or ArgumentException or TargetParameterCountException)
        {
            Console.Error.WriteLine($"This version of Avalonia reads keys in another way: {error.Message}");
        }
    }

    private static void BuildTables()
    {
        var tables = Type.GetType("Avalonia.X11.X11KeyTransform, Avalonia.X11");
        tables?.GetMethod("PhysicalKeyFromScanCode")?.Invoke(null, [CodeOfA]);
        tables?.GetMethod("KeyFromX11Key")?.Invoke(null, [SymbolOfA]);
    }

    private static void LinkFunctions()
    {
        var library = Type.GetType("Avalonia.X11.XLib, Avalonia.X11");
        foreach (MethodInfo function in library?.GetMethods() ?? [])
        {
            if (function.Name is "XkbLookupKeySym" or "XkbTranslateKeySym" or "Xutf8LookupString")
                Marshal.Prelink(function);
        }
    }
}
