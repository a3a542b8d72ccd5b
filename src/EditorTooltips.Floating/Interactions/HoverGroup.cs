namespace EditorTooltips.Floating;

/// <summary>Hover boxes that show one at a time. Once one has opened, its neighbours open without their delay.</summary>
public sealed class HoverGroup
{
    private readonly DelayedAction _cooling = new();
    private FloatingHandle? _current;

    /// <summary>For members with no delay of their own; none by default.</summary>
    public TimeSpan OpenDelay { get; set; }

    /// <summary>For members with no delay of their own; none by default.</summary>
    public TimeSpan CloseDelay { get; set; }

    /// <summary>How long after the last one closed the next still opens at once; 300 ms by default.</summary>
    public TimeSpan Timeout { get; set; } = TimeSpan.FromMilliseconds(300);

    internal bool IsWarm => _current is not null || _cooling.IsPending;

    internal IDisposable Enter(FloatingHandle handle)
    {
        _current?.Close(OpenChangeReason.Hover);
        _current = handle;
        var scope = new HandlerScope();
        scope.Defer(() =>
        {
            _current = null;
            _cooling.Start(handle.TimeProvider, Timeout, () => { });
        });
        return scope;
    }
}
