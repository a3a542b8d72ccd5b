using Avalonia.Logging;

namespace EditorTooltips.Testing;

/// <summary>Collects the errors that reach Avalonia's log until it is disposed.</summary>
public sealed class AvaloniaLog : ILogSink, IDisposable
{
    private readonly ILogSink _before = Logger.Sink;

    public AvaloniaLog() => Logger.Sink = this;

    public List<string> Errors { get; } = [];

    public bool IsEnabled(LogEventLevel level, string area) => level >= LogEventLevel.Error;

    public void Log(LogEventLevel level, string area, object source, string messageTemplate) => Errors.Add(messageTemplate);

    public void Log(LogEventLevel level, string area, object source, string messageTemplate, params object[] propertyValues) =>
        Errors.Add($"{messageTemplate} {string.Join(' ', propertyValues)}");

    public void Dispose() => Logger.Sink = _before;
}
