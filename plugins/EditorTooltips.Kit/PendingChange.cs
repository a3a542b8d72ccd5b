using System.Windows.Input;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Threading;
using Avalonia.VisualTree;

namespace EditorTooltips;

/// <summary>Calls back shortly, or sooner if the application is about to act on input, and so might read a binding that lags.</summary>
internal sealed class PendingChange : ICommand, IDisposable
{
    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(200);

    private readonly Control _owner;
    private readonly Action _publish;
    private readonly IDisposable[] _watches;
    private readonly KeyBinding[] _lookouts;
    private bool _isDisposed;

    /// <param name="owner">The control whose text changed.</param>
    /// <param name="time">For the delay.</param>
    /// <param name="prepare">Runs on the timer's thread first. Its result is kept alive for <paramref name="publish"/> to find.</param>
    /// <param name="publish">Runs on the UI thread.</param>
    public PendingChange(Control owner, TimeProvider time, Func<object> prepare, Action publish)
    {
        (_owner, _publish) = (owner, publish);
        Dispatcher dispatcher = Dispatcher.UIThread;

        // A class handler runs before any handler that the application has put on its window.
        _watches =
        [
            time.CreateTimer(_ => dispatcher.Post(_ => Publish(), prepare()), null, Delay, Timeout.InfiniteTimeSpan),
            InputElement.KeyDownEvent.AddClassHandler<TopLevel>(OnKeyDown, RoutingStrategies.Tunnel),
            InputElement.PointerPressedEvent.AddClassHandler<TopLevel>((_, _) => Publish(), RoutingStrategies.Tunnel),
        ];

        // Key bindings are asked before any event is raised, innermost first. These ones only listen.
        _lookouts = [.. owner.GetSelfAndVisualAncestors().OfType<InputElement>().SelectMany(element => element.KeyBindings).Select(binding => new KeyBinding { Gesture = binding.Gesture, Command = this })];
        owner.KeyBindings.InsertRange(0, _lookouts);
    }

    event EventHandler? ICommand.CanExecuteChanged
    {
        add { }
        remove { }
    }

    public void Dispose()
    {
        _isDisposed = true;
        _owner.KeyBindings.RemoveAll(_lookouts.Contains);
        foreach (IDisposable watch in _watches)
            watch.Dispose();
    }

    bool ICommand.CanExecute(object? parameter)
    {
        Publish();
        return false;
    }

    void ICommand.Execute(object? parameter) => Publish();

    private void OnKeyDown(TopLevel window, KeyEventArgs e)
    {
        if ((e.KeyModifiers & ~KeyModifiers.Shift) != 0 || e.Key is Key.Escape or (>= Key.F1 and <= Key.F24))
            Publish();
    }

    private void Publish()
    {
        if (!_isDisposed)
            _publish();
    }
}
