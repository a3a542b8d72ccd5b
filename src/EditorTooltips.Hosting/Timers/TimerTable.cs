using System.Globalization;

namespace EditorTooltips.Hosting;

/// <summary>The timers of one host, and who waits for which. Waiters are always released outside the lock.</summary>
internal sealed class TimerTable(TimeProvider time)
{
    private readonly Lock _lock = new();
    private readonly Dictionary<TimerKey, RecordedTimer> _timers = [];
    private readonly List<Wait> _waits = [];

    public RecordedTimer? Find(TimerKey key)
    {
        lock (_lock)
            return _timers.GetValueOrDefault(key);
    }

    public RecordedTimer[] OwnedBy(Ctx owner)
    {
        lock (_lock)
            return [.. _timers.Values.Where(timer => timer.Owner == owner)];
    }

    public RecordedTimer Record(TimerKey key, Ctx owner)
    {
        lock (_lock)
        {
            if (_timers.TryGetValue(key, out RecordedTimer? held))
                throw new InvalidOperationException($"The timer '{key}' is already recorded, by '{held.Owner.Meta.Name}'.");
            return _timers[key] = new RecordedTimer(key, owner, time.GetTimestamp());
        }
    }

    public void Done(TimerKey key)
    {
        RecordedTimer timer;
        lock (_lock)
        {
            timer = Find(key) ?? throw new InvalidOperationException($"The timer '{key}' cannot be done, because nobody recorded it.");
            if (timer.Status == TimerStatus.Done)
                return;
            timer.Status = TimerStatus.Done;
            timer.EndedAt = time.GetTimestamp();
        }

        foreach (Wait wait in Take(wait => wait.Timer == timer))
        {
            if (Interlocked.Decrement(ref wait.Group.Remaining) == 0)
                wait.Group.TrySetResult();
        }
    }

    public void Clear(RecordedTimer timer)
    {
        lock (_lock)
        {
            if (Find(timer.Key) == timer)
                _timers.Remove(timer.Key);
        }

        foreach (Wait wait in Take(wait => wait.Timer == timer))
            wait.Group.TrySetException(new InvalidOperationException($"{wait}, but it was cleared before it was done."));
    }

    public void CancelWaits(Ctx waiter)
    {
        foreach (Wait wait in Take(wait => wait.Waiter == waiter))
            wait.Group.TrySetCanceled();
    }

    public async Task WaitAsync(Ctx waiter, TimerKey[] keys, CancellationToken cancellation)
    {
        var group = new WaitGroup();
        lock (_lock)
        {
            Wait[] waits = [.. keys.Select(key => Require(waiter, key)).Where(timer => timer.Status != TimerStatus.Done).Select(timer => new Wait(waiter, timer, group))];
            if (waits.Length == 0)
                return;

            foreach (Wait wait in waits)
            {
                if (PathTo(waiter, wait, []) is { } cycle)
                    throw new InvalidOperationException($"The timers form a cycle: {string.Join("; ", cycle)}.");
            }

            group.Remaining = waits.Length;
            _waits.AddRange(waits);
            foreach (Wait wait in waits)
                wait.Clock = time.CreateTimer(_ => Expire(wait), null, wait.Timer.Key.Timeout, Timeout.InfiniteTimeSpan);
        }

        try
        {
            using (cancellation.Register(() => group.TrySetCanceled(cancellation)))
                await group.Task;
        }
        finally
        {
            Take(wait => wait.Group == group);
        }
    }

    private RecordedTimer Require(Ctx waiter, TimerKey key) => Find(key) ?? throw new InvalidOperationException(
        $"'{waiter.Meta.Name}' waits for the timer '{key}', which nobody recorded. Use the plugin that records it.");

    private List<Wait>? PathTo(Ctx target, Wait from, HashSet<Ctx> seen)
    {
        Ctx owner = from.Timer.Owner;
        if (owner == target)
            return [from];
        if (!seen.Add(owner))
            return null;

        List<Wait>? rest = _waits.Where(wait => wait.Waiter == owner).Select(wait => PathTo(target, wait, seen)).FirstOrDefault(path => path is not null);
        return rest is null ? null : [from, .. rest];
    }

    private void Expire(Wait wait)
    {
        lock (_lock)
        {
            // An owner that is itself waiting is not to blame. Take() winds this clock again when it resumes.
            if (!_waits.Contains(wait) || _waits.Exists(other => other.Waiter == wait.Timer.Owner))
                return;
            wait.Timer.Status = TimerStatus.TimedOut;
            wait.Timer.EndedAt = time.GetTimestamp();
        }

        string seconds = wait.Timer.Key.Timeout.TotalSeconds.ToString("0.###", CultureInfo.InvariantCulture);
        wait.Group.TrySetException(new TimeoutException($"{wait}, and it was not done within {seconds} s."));
    }

    private Wait[] Take(Func<Wait, bool> matches)
    {
        lock (_lock)
        {
            Wait[] taken = [.. _waits.Where(matches)];
            foreach (Wait wait in taken)
            {
                _waits.Remove(wait);
                wait.Clock?.Dispose();
                foreach (Wait behind in _waits.Where(other => other.Timer.Owner == wait.Waiter))
                    behind.Clock?.Change(behind.Timer.Key.Timeout, Timeout.InfiniteTimeSpan);
            }

            return taken;
        }
    }

    private sealed class WaitGroup : TaskCompletionSource
    {
        public int Remaining;
    }

    private sealed class Wait(Ctx waiter, RecordedTimer timer, WaitGroup group)
    {
        public Ctx Waiter { get; } = waiter;

        public RecordedTimer Timer { get; } = timer;

        public WaitGroup Group { get; } = group;

        public ITimer? Clock { get; set; }

        public override string ToString() => $"'{Waiter.Meta.Name}' waits for the timer '{Timer.Key}', which '{Timer.Owner.Meta.Name}' owes";
    }
}
