namespace EditorTooltips.Hosting;

internal sealed class RecordedTimer(TimerKey key, Ctx owner, long recordedAt)
{
    public TimerKey Key { get; } = key;

    public Ctx Owner { get; } = owner;

    public long RecordedAt { get; } = recordedAt;

    public long? EndedAt { get; set; }

    public TimerStatus Status { get; set; }
}
