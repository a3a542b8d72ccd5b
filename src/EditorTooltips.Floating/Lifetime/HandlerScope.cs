using Avalonia.Interactivity;

namespace EditorTooltips.Floating;

/// <summary>Event handlers and other things to undo together, last first. What is added after disposal is undone at once.</summary>
public sealed class HandlerScope : IDisposable
{
    private Stack<Action>? _undo = new();

    /// <summary>Whether the scope has ended.</summary>
    public bool IsDisposed => _undo is null;

    /// <summary>Handles an event at the element or on its way up, even if another handler has.</summary>
    public void On<TArgs>(Interactive element, RoutedEvent<TArgs> routedEvent, Action<TArgs> handler)
        where TArgs : RoutedEventArgs => Handle(element, routedEvent, handler, RoutingStrategies.Direct | RoutingStrategies.Bubble);

    /// <summary>Handles an event on its way down, before its target sees it, even if another handler has.</summary>
    public void Before<TArgs>(Interactive element, RoutedEvent<TArgs> routedEvent, Action<TArgs> handler)
        where TArgs : RoutedEventArgs => Handle(element, routedEvent, handler, RoutingStrategies.Tunnel);

    /// <summary>Disposes something with the scope. Null is ignored.</summary>
    public void Add(IDisposable? disposable)
    {
        if (disposable is not null)
            Defer(disposable.Dispose);
    }

    /// <summary>Runs an action when the scope ends.</summary>
    public void Defer(Action undo)
    {
        ArgumentNullException.ThrowIfNull(undo);
        if (_undo is null)
            undo();
        else
            _undo.Push(undo);
    }

    /// <summary>Undoes everything; a second call does nothing.</summary>
    public void Dispose()
    {
        Stack<Action>? undo = _undo;
        _undo = null;
        while (undo?.Count > 0)
            undo.Pop()();
    }

    internal void OnAny(Interactive element, RoutedEvent routedEvent, Action handler) =>
        Handle<RoutedEventArgs>(element, routedEvent, _ => handler(), RoutingStrategies.Direct | RoutingStrategies.Bubble);

    private void Handle<TArgs>(Interactive element, RoutedEvent routedEvent, Action<TArgs> handler, RoutingStrategies routes)
        where TArgs : RoutedEventArgs
    {
        ArgumentNullException.ThrowIfNull(element);

        // An event's route is fixed before it is raised, so a handler can still be called after its removal.
        EventHandler<RoutedEventArgs> guarded = (_, e) =>
        {
            if (!IsDisposed)
                handler((TArgs)e);
        };
        element.AddHandler(routedEvent, guarded, routes, handledEventsToo: true);
        Defer(() => element.RemoveHandler(routedEvent, guarded));
    }
}
