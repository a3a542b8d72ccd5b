using Avalonia.Logging;

namespace EditorTooltips.Floating;

/// <summary>Raises events so that a handler that throws harms neither the others nor the box. Its error goes to Avalonia's log.</summary>
internal static class Handlers
{
    public static void CallEach<THandler>(THandler? handlers, object source, Action<THandler> call)
        where THandler : Delegate
    {
        foreach (THandler handler in Delegate.EnumerateInvocationList(handlers))
        {
            try
            {
                call(handler);
            }
            catch (Exception error)
            {
                Logger.TryGet(LogEventLevel.Error, "EditorTooltips")?.Log(source, "A handler failed: {Error}", error);
            }
        }
    }
}
