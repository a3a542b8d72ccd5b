using Avalonia;
using Avalonia.Controls;
using Avalonia.Input.TextInput;

namespace EditorTooltips;

/// <summary>
/// Avalonia connects to fcitx and ibus some time after a window opens, and drops a focus that came before.
/// It does not say when it has connected, so for a while the client is offered again, which is harmless once it has.
/// </summary>
internal sealed class LateConnection
{
    private const int Offers = 100;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly Control _host;
    private readonly TextInputMethodClient _client;
    private readonly Action _offered;
    private readonly UiTimer _timer;
    private int _offersLeft = OperatingSystem.IsLinux() ? Offers : 0;

    public LateConnection(Control host, TextInputMethodClient client, TimeProvider time, Action offered)
    {
        (_host, _client, _offered) = (host, client, offered);
        _timer = new UiTimer(time, Offer);
    }

    public void SetWanted(bool isWanted)
    {
        if (isWanted && _offersLeft > 0 && FindInputMethod() is not null)
            _timer.Start(Interval);
        else
            _timer.Stop();
    }

    private ITextInputMethodImpl? FindInputMethod() =>
        TopLevel.GetTopLevel(_host)?.PlatformImpl?.TryGetFeature<ITextInputMethodImpl>();

    private void Offer()
    {
        if (--_offersLeft == 0)
            _timer.Stop();
        if (!_host.IsFocused)
            return;

        // The client's own RequestReset would do this too, but would cut off a word that is being composed.
        // SetClient is public at run time and hidden from the compiler.
        if (FindInputMethod() is { } inputMethod)
            typeof(ITextInputMethodImpl).GetMethod("SetClient")?.Invoke(inputMethod, [_client]);
        _offered();
    }
}
