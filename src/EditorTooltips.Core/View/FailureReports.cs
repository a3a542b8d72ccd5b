using Avalonia.Threading;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>Where a failure goes that has no caller to throw to.</summary>
internal sealed class FailureReports(Action<PluginException> report)
{
    public void Report(string pluginName, string activity, Exception cause) => report(new PluginException(pluginName, activity, cause));

    /// <summary>For a failure during layout or drawing, when a handler of the report could not touch any control.</summary>
    public void ReportLater(string pluginName, string activity, Exception cause) =>
        Dispatcher.UIThread.Post(() => Report(pluginName, activity, cause));

    public void Guard(string pluginName, string activity, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error)
        {
            Report(pluginName, activity, error);
        }
    }

    /// <summary>Calls each handler of an event, so that one that throws does not keep the others from hearing.</summary>
    public void GuardEach<THandler>(THandler? handlers, string name, string activity, Action<THandler> call)
        where THandler : Delegate
    {
        foreach (THandler handler in Delegate.EnumerateInvocationList(handlers))
            Guard(name, activity, () => call(handler));
    }
}
