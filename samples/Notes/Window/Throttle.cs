using Avalonia.Threading;

namespace Notes;

/// <summary>Does some work on the UI thread a while after it is first asked for, and never twice at once.</summary>
internal sealed class Throttle(TimeProvider time, TimeSpan delay, Func<Task> work)
{
    private ITimer? _timer;
    private bool _isAsked;
    private bool _isStopped;

    public void Ask()
    {
        _isAsked = true;
        Dispatcher dispatcher = Dispatcher.UIThread;
        _timer ??= _isStopped ? null : time.CreateTimer(_ => dispatcher.Post(Run), null, delay, Timeout.InfiniteTimeSpan);
    }

    public void Stop()
    {
        _isStopped = true;
        _timer?.Dispose();
    }

    private async void Run()
    {
        _isAsked = false;
        if (!_isStopped)
            await work();
        _timer?.Dispose();
        _timer = null;
        if (_isAsked)
            Ask();
    }
}
