using Microsoft.Extensions.Logging;

namespace EditorTooltips;

internal static partial class EditorLog
{
    [LoggerMessage(1, LogLevel.Debug, "The editor is {Status}.")]
    public static partial void StatusChanged(this ILogger logger, EditorStatus status);

    [LoggerMessage(2, LogLevel.Error, "The plugin {Plugin} failed.")]
    public static partial void PluginFailed(this ILogger logger, string plugin, Exception error);
}
