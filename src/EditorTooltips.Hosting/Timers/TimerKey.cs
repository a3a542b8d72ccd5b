namespace EditorTooltips.Hosting;

/// <summary>Names a moment that plugins wait for. A key holds no state, so one static key serves every editor.</summary>
public sealed class TimerKey
{
    /// <param name="name">What errors and the inspector call it.</param>
    /// <param name="timeout">Default: 5 seconds. May be <see cref="System.Threading.Timeout.InfiniteTimeSpan"/>.</param>
    public TimerKey(string name, TimeSpan? timeout = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Timeout = timeout ?? TimeSpan.FromSeconds(5);
        if (Timeout != System.Threading.Timeout.InfiniteTimeSpan)
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(Timeout, TimeSpan.Zero, nameof(timeout));
    }

    /// <summary>What errors and the inspector call it.</summary>
    public string Name { get; }

    /// <summary>
    /// How long its owner may keep someone waiting. The count starts again whenever the owner has itself been waiting
    /// for a timer, so that only the plugin that is really slow gets the blame.
    /// </summary>
    public TimeSpan Timeout { get; }

    /// <inheritdoc />
    public override string ToString() => Name;
}
