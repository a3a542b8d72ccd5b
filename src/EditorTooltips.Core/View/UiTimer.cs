using Avalonia.Threading;

namespace EditorTooltips;

/// <summary>A repeating timer on the editor's clock that ticks on the UI thread, and never after it is stopped.</summary>
internal sealed class UiTimer(TimeProvider time, Action tick)
{
    private readonly Dispatcher _dispatcher = Dispatcher.UIThread;
    private ITimer? _timer;

    public bool IsRunning => _timer is not null;

    public void Start(TimeSpan period)
    {
        if (_timer is null)
            _timer = time.CreateTimer(_ => OnElapsed(), null, period, period);
        else
            _timer.Change(period, period);
    }

    public void Stop()
    {
        _timer?.Dispose();
        _timer = null;
    }

    private void OnElapsed()
    {
        if (!_dispatcher.CheckAccess())
            _dispatcher.Post(OnElapsed);
        else if (IsRunning)
            tick();
    }
}
