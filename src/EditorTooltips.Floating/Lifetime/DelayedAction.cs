using Avalonia.Threading;

namespace EditorTooltips.Floating;

/// <summary>At most one action waiting to run on the UI thread. Starting another replaces it, which makes a trailing debounce.</summary>
public sealed class DelayedAction
{
    private ITimer? _timer;

    /// <summary>Whether an action is waiting.</summary>
    public bool IsPending => _timer is not null;

    /// <summary>Runs the action after the delay, or before returning if the delay is not positive.</summary>
    public void Start(TimeProvider clock, TimeSpan delay, Action action)
    {
        ArgumentNullException.ThrowIfNull(clock);
        ArgumentNullException.ThrowIfNull(action);
        Cancel();
        if (delay <= TimeSpan.Zero)
        {
            action();
            return;
        }

        Dispatcher dispatcher = Dispatcher.UIThread;
        ITimer? timer = null;
        _timer = timer = clock.CreateTimer(_ => Fire(), null, delay, Timeout.InfiniteTimeSpan);

        void Fire()
        {
            if (!dispatcher.CheckAccess())
            {
                dispatcher.Post(Fire);
            }
            else if (_timer == timer)
            {
                Cancel();
                action();
            }
        }
    }

    /// <summary>Drops the waiting action, even if its time has come and it is on its way to the UI thread.</summary>
    public void Cancel()
    {
        _timer?.Dispose();
        _timer = null;
    }
}
