using Avalonia.Logging;
using EditorTooltips.Hosting;
using Microsoft.Extensions.Logging;

namespace EditorTooltips;

internal static partial class EditorLog
{
    /// <summary>An application without a container has no other log.</summary>
    public static void WriteToAvalonia(Editor editor, PluginException error) =>
        Logger.TryGet(LogEventLevel.Error, "EditorTooltips")?.Log(editor, "A plugin failed: {Error}", error);

    [LoggerMessage(1, LogLevel.Debug, "The editor is {Status}.")]
    public static partial void StatusChanged(this ILogger logger, EditorStatus status);

    [LoggerMessage(2, LogLevel.Error, "The plugin {Plugin} failed.")]
    public static partial void PluginFailed(this ILogger logger, string plugin, Exception error);
}
