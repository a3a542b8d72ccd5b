namespace EditorTooltips.Hosting;

/// <summary>What the inspector knows of one timer.</summary>
/// <param name="Name">Its key's name.</param>
/// <param name="Status">How far it has come.</param>
/// <param name="Start">From the host's start until it was recorded.</param>
/// <param name="Duration">From its recording until it ended, or until now.</param>
public sealed record TimerReport(string Name, TimerStatus Status, TimeSpan Start, TimeSpan Duration);

/// <summary>How far a timer has come.</summary>
public enum TimerStatus
{
    /// <summary>Recorded, and not done yet.</summary>
    Pending,

    /// <summary>Waiting for it ends at once.</summary>
    Done,

    /// <summary>Someone gave up waiting. It can still be done.</summary>
    TimedOut,
}
