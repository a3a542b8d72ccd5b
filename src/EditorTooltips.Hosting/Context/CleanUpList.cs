namespace EditorTooltips.Hosting;

/// <summary>
/// What is to be taken back when one plugin stops. An editor has about a hundred such steps, so each is a single
/// object: its own link in the list, and the handle that runs it early.
/// </summary>
internal sealed class CleanUpList
{
    private Step? _last;
    private volatile bool _isClosed;

    public bool IsClosed => _isClosed;

    /// <summary>Once the list is closed, the step runs at once.</summary>
    /// <param name="state">Handed to <paramref name="undo"/>, which so needs no closure.</param>
    /// <param name="undo">Runs once.</param>
    public IDisposable Add<TState>(TState state, Action<TState> undo)
    {
        var step = new Step<TState>(state, undo);
        if (!TryLink(step))
            step.Run();
        return step;
    }

    public void Close()
    {
        lock (this)
            _isClosed = true;
    }

    /// <summary>Runs every step, the last first. One that fails does not stop the others.</summary>
    public void RunAll(Action<Exception> report)
    {
        while (_last is { } last)
        {
            try
            {
                last.Dispose();
            }
            catch (Exception error)
            {
                report(error);
            }
        }
    }

    private bool TryLink(Step step)
    {
        lock (this)
        {
            if (_isClosed)
                return false;

            (step.List, step.Earlier) = (this, _last);
            _last?.Later = step;
            _last = step;
            return true;
        }
    }

    private bool TryUnlink(Step step)
    {
        lock (this)
        {
            if (step.List is null)
                return false;

            step.Earlier?.Later = step.Later;
            step.Later?.Earlier = step.Earlier;
            if (_last == step)
                _last = step.Earlier;
            (step.List, step.Earlier, step.Later) = (null, null, null);
            return true;
        }
    }

    private abstract class Step : IDisposable
    {
        /// <summary>Null once it has run.</summary>
        public CleanUpList? List { get; set; }

        public Step? Earlier { get; set; }

        public Step? Later { get; set; }

        public abstract void Run();

        public void Dispose()
        {
            if (List?.TryUnlink(this) == true)
                Run();
        }
    }

    private sealed class Step<TState>(TState state, Action<TState> undo) : Step
    {
        public override void Run() => undo(state);
    }
}
