using Avalonia.Input;

namespace EditorTooltips;

/// <summary>A key gesture and the command that it runs. Add it to <see cref="EditorSlices.Shortcuts"/>.</summary>
public sealed class Shortcut
{
    private const string AltGrSigns = @"@#~|\{}[]²³€£¬";

    /// <param name="gesture">Such as "Mod+B", "Mod+Alt+1", "Mod+/" or "Shift+Tab". Mod is Ctrl, or Cmd on macOS.</param>
    /// <param name="command">If it refuses, the next shortcut with the same gesture is tried.</param>
    /// <param name="priority">Higher is tried first; among equals, the earlier. The editor's own are -100.</param>
    public Shortcut(string gesture, CommandCall command, int priority = 0)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(gesture);
        ArgumentNullException.ThrowIfNull(command);
        Gesture = Parse(gesture);
        Command = command;
        Priority = priority;
    }

    /// <summary>The gesture on this system.</summary>
    public KeyGesture Gesture { get; }

    /// <summary>What it runs.</summary>
    public CommandCall Command { get; }

    /// <summary>Higher is tried first.</summary>
    public int Priority { get; }

    /// <summary>What "Mod" stands for: Control, or Meta on macOS.</summary>
    public static KeyModifiers Mod => OperatingSystem.IsMacOS() ? KeyModifiers.Meta : KeyModifiers.Control;

    internal bool Matches(KeyEventArgs e)
    {
        if (TypesWithAltGr(e))
            return false;

        // Layouts put punctuation on different keys, often behind Shift.
        bool hasSymbol = e.KeySymbol is "/" or "." or "\\" && e.KeySymbol == SymbolOf(Gesture.Key);
        return Gesture.Matches(e) || (hasSymbol && (e.KeyModifiers & ~KeyModifiers.Shift) == Gesture.KeyModifiers);
    }

    /// <summary>
    /// Windows reports AltGr as Ctrl+Alt, and the sign of it is a character other than the key's own. Elsewhere that is
    /// just the layout's, such as é on the French 2, unless a remote desktop passes on one of AltGr's usual signs.
    /// </summary>
    private static bool TypesWithAltGr(KeyEventArgs e)
    {
        if (!e.KeyModifiers.HasFlag(KeyModifiers.Control | KeyModifiers.Alt) || e.KeySymbol is not [var symbol, ..])
            return false;
        if (!OperatingSystem.IsWindows())
            return !e.KeyModifiers.HasFlag(KeyModifiers.Shift) && IsLetterOrDigit(e.Key) && AltGrSigns.Contains(symbol, StringComparison.Ordinal);

        return !char.IsControl(symbol) && !string.Equals(e.KeySymbol, SymbolOf(e.Key), StringComparison.OrdinalIgnoreCase);
    }

    private static bool IsLetterOrDigit(Key key) => key is (>= Key.D0 and <= Key.D9) or (>= Key.A and <= Key.Z);

    private static string? SymbolOf(Key key) => key switch
    {
        >= Key.D0 and <= Key.D9 => key.ToString()[1..],
        >= Key.A and <= Key.Z => key.ToString(),
        Key.OemQuestion => "/",
        Key.OemPeriod => ".",
        Key.OemBackslash => "\\",
        Key.Space => " ",
        _ => null,
    };

    private static KeyGesture Parse(string gesture)
    {
        IEnumerable<string> parts = gesture.Split('+', StringSplitOptions.TrimEntries).Select(part => part switch
        {
            _ when part.Equals("Mod", StringComparison.OrdinalIgnoreCase) => Mod.ToString(),
            [>= '0' and <= '9'] => $"D{part}",
            "/" => nameof(Key.OemQuestion),
            "Backspace" => nameof(Key.Back),
            _ => part,
        });
        try
        {
            return KeyGesture.Parse(string.Join('+', parts));
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException($"'{gesture}' is not a key gesture. Write it like 'Mod+Shift+X'.", nameof(gesture), error);
        }
    }
}
