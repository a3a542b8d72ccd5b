namespace EditorTooltips.Hosting;

/// <summary>Holds waiters back until every plugin that is being started has come to its first pause.</summary>
internal sealed class StartGate
{
    // One source each: a shared task resumes only its first awaiter in place, and creation would then never be synchronous.
    private readonly Queue<TaskCompletionSource> _waiting = [];
    private int _closings;

    public void Close()
    {
        lock (_waiting)
            _closings++;
    }

    public void Open()
    {
        TaskCompletionSource[] released;
        lock (_waiting)
        {
            if (--_closings > 0)
                return;
            released = [.. _waiting];
            _waiting.Clear();
        }

        foreach (TaskCompletionSource waiter in released)
            waiter.SetResult();
    }

    public Task PassAsync()
    {
        lock (_waiting)
        {
            if (_closings == 0)
                return Task.CompletedTask;
            var waiter = new TaskCompletionSource();
            _waiting.Enqueue(waiter);
            return waiter.Task;
        }
    }
}
