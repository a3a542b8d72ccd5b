namespace EditorTooltips.Hosting;

/// <summary>Raises events so that a handler that throws keeps no other from hearing.</summary>
public static class Listeners
{
    /// <summary>Calls every handler, and gives what each throws to <paramref name="failed"/>.</summary>
    public static void Raise<T>(EventHandler<T>? handlers, object sender, T argument, Action<Exception> failed) =>
        CallEach(handlers, handler => handler(sender, argument), failed);

    /// <inheritdoc cref="Raise{T}" />
    public static void Raise(EventHandler? handlers, object sender, Action<Exception> failed) =>
        CallEach(handlers, handler => handler(sender, EventArgs.Empty), failed);

    /// <summary>The same for an event of any other type.</summary>
    public static void CallEach<THandler>(THandler? handlers, Action<THandler> call, Action<Exception> failed)
        where THandler : Delegate
    {
        ArgumentNullException.ThrowIfNull(call);
        ArgumentNullException.ThrowIfNull(failed);
        foreach (THandler handler in Delegate.EnumerateInvocationList(handlers))
        {
            try
            {
                call(handler);
            }
            catch (Exception error)
            {
                failed(error);
            }
        }
    }
}
