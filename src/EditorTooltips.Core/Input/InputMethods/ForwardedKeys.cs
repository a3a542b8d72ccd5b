using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Input.TextInput;

namespace EditorTooltips;

/// <summary>
/// Korean ibus hands back the keys that it has no use for, such as a space or a slash, and Avalonia passes them on
/// without their text. This types it.
/// </summary>
internal static class ForwardedKeys
{
    /// <summary>Call it after the editor's other key handlers are attached: it takes only what they leave.</summary>
    public static void Attach(Control host) => host.KeyDown += (_, e) =>
    {
        if (e.Source != host || !IsForwardedCharacter(e) || !UsesIBus(host))
            return;

        e.Handled = true;
        host.RaiseEvent(new TextInputEventArgs { RoutedEvent = InputElement.TextInputEvent, Text = e.KeySymbol });
    };

    /// <summary>A key that comes from the keyboard itself says where on it it is.</summary>
    private static bool IsForwardedCharacter(KeyEventArgs e) =>
        e is { PhysicalKey: PhysicalKey.None, KeyModifiers: KeyModifiers.None or KeyModifiers.Shift, KeySymbol: [var first, ..] }
        && !char.IsControl(first);

    private static bool UsesIBus(Control host) =>
        TopLevel.GetTopLevel(host)?.PlatformImpl?.TryGetFeature<ITextInputMethodImpl>() is { } inputMethod
        && inputMethod.GetType().Name.StartsWith("IBus", StringComparison.Ordinal);
}
