using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Threading;

namespace EditorTooltips;

/// <summary>Calls back shortly, or sooner if the application is about to act on input, and so might read a binding that lags.</summary>
internal sealed class PendingChange : IDisposable
{
    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(200);

    private readonly Action _publish;
    private readonly IDisposable[] _triggers;
    private bool _isDisposed;

    /// <param name="owner">The control whose text changed.</param>
    /// <param name="time">For the delay.</param>
    /// <param name="prepare">Runs on the timer's thread first. Its result is kept alive for <paramref name="publish"/> to find.</param>
    /// <param name="publish">Runs on the UI thread.</param>
    public PendingChange(Control owner, TimeProvider time, Func<object> prepare, Action publish)
    {
        _publish = publish;
        _triggers = [AfterDelay(time, prepare), BeforeShortcuts(), BeforePresses(), new KeyBindingWatch(owner, Publish)];
    }

    public void Dispose()
    {
        _isDisposed = true;
        foreach (IDisposable trigger in _triggers)
            trigger.Dispose();
    }

    private static bool MayBeShortcut(KeyEventArgs e)
    {
        bool hasModifier = (e.KeyModifiers & ~KeyModifiers.Shift) != KeyModifiers.None;
        return hasModifier || e.Key is Key.Escape or (>= Key.F1 and <= Key.F24);
    }

    private ITimer AfterDelay(TimeProvider time, Func<object> prepare)
    {
        Dispatcher dispatcher = Dispatcher.UIThread;
        return time.CreateTimer(_ => dispatcher.Post(_ => Publish(), prepare()), null, Delay, Timeout.InfiniteTimeSpan);
    }

    /// <summary>A class handler runs before any handler that the application has put on its window.</summary>
    private IDisposable BeforeShortcuts() => InputElement.KeyDownEvent.AddClassHandler<TopLevel>(OnKeyDown, RoutingStrategies.Tunnel);

    private IDisposable BeforePresses() => InputElement.PointerPressedEvent.AddClassHandler<TopLevel>((_, _) => Publish(), RoutingStrategies.Tunnel);

    private void OnKeyDown(TopLevel window, KeyEventArgs e)
    {
        if (MayBeShortcut(e))
            Publish();
    }

    private void Publish()
    {
        if (!_isDisposed)
            _publish();
    }
}
