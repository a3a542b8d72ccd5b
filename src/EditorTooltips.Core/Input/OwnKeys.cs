using Avalonia;
using Avalonia.Input;

namespace EditorTooltips;

/// <summary>What the keys that move and delete mean on this system. The modifiers are given without Shift.</summary>
internal static class OwnKeys
{
    /// <summary>On macOS, and wherever else the platform's command key is Cmd, as on an iPad.</summary>
    public static bool FollowsApple => OperatingSystem.IsMacOS()
        || Application.Current?.PlatformSettings?.HotkeyConfiguration.CommandModifiers == KeyModifiers.Meta;

    public static KeyModifiers ByWord => FollowsApple ? KeyModifiers.Alt : KeyModifiers.Control;

    public static Motion? MotionOf(Key key, KeyModifiers modifiers) => (key, modifiers) switch
    {
        (Key.Left, KeyModifiers.None) => Motion.Left,
        (Key.Right, KeyModifiers.None) => Motion.Right,
        (Key.Up, KeyModifiers.None) => Motion.Up,
        (Key.Down, KeyModifiers.None) => Motion.Down,
        (Key.PageUp, KeyModifiers.None) => Motion.PageUp,
        (Key.PageDown, KeyModifiers.None) => Motion.PageDown,
        (Key.Home, KeyModifiers.None) or (Key.Left, KeyModifiers.Meta) => Motion.RowStart,
        (Key.End, KeyModifiers.None) or (Key.Right, KeyModifiers.Meta) => Motion.RowEnd,
        (Key.Home, KeyModifiers.Control) or (Key.Up, KeyModifiers.Meta) => Motion.DocumentStart,
        (Key.End, KeyModifiers.Control) or (Key.Down, KeyModifiers.Meta) => Motion.DocumentEnd,
        (Key.Left, _) when modifiers == ByWord => Motion.WordLeft,
        (Key.Right, _) when modifiers == ByWord => Motion.WordRight,
        (Key.A, KeyModifiers.Control) or (Key.Up, KeyModifiers.Alt) when FollowsApple => Motion.ParagraphStart,
        (Key.E, KeyModifiers.Control) or (Key.Down, KeyModifiers.Alt) when FollowsApple => Motion.ParagraphEnd,
        _ => null,
    };

    /// <summary>The key that one of macOS's Control keys stands for.</summary>
    public static Key? PlainKeyFor(Key key, KeyModifiers modifiers) => key switch
    {
        _ when modifiers != KeyModifiers.Control || !FollowsApple => null,
        Key.B => Key.Left,
        Key.F => Key.Right,
        Key.P => Key.Up,
        Key.N => Key.Down,
        Key.H => Key.Back,
        Key.D => Key.Delete,
        _ => null,
    };

    /// <summary>For the keys that delete all the way to an edge.</summary>
    public static Motion? ReachOfDeletion(Key key, KeyModifiers modifiers) => (key, modifiers) switch
    {
        _ when !FollowsApple => null,
        (Key.Back, KeyModifiers.Meta) => Motion.RowStart,
        (Key.Delete, KeyModifiers.Meta) => Motion.RowEnd,
        (Key.K, KeyModifiers.Control) => Motion.ParagraphEnd,
        _ => null,
    };
}
