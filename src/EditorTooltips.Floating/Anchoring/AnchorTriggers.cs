using Avalonia.Controls;
using Avalonia.Interactivity;
using Avalonia.Reactive;

namespace EditorTooltips.Floating;

/// <summary>Lets events or a condition decide which control a box is anchored to. Dispose the result to stop.</summary>
public static class AnchorTriggers
{
    /// <summary>Makes the control the reference at one of its events, and clears it at another.</summary>
    public static IDisposable ReferenceOn(this FloatingHandle handle, Control control, RoutedEvent setOn, RoutedEvent? clearOn = null) =>
        OnEvents(control, setOn, clearOn, wanted => SetReference(handle, control, wanted));

    /// <summary>Makes the control the reference while the condition holds.</summary>
    public static IDisposable ReferenceWhen(this FloatingHandle handle, Control control, IObservable<bool> condition) =>
        OnCondition(condition, wanted => SetReference(handle, control, wanted));

    /// <summary>Lends the box to the control at one of its events, and returns it at another.</summary>
    public static IDisposable TetherOn(this FloatingHandle handle, Control control, RoutedEvent setOn, RoutedEvent? clearOn = null) =>
        OnEvents(control, setOn, clearOn, wanted => SetTether(handle, control, wanted));

    /// <summary>Lends the box to the control while the condition holds.</summary>
    public static IDisposable TetherWhen(this FloatingHandle handle, Control control, IObservable<bool> condition) =>
        OnCondition(condition, wanted => SetTether(handle, control, wanted));

    private static void SetReference(FloatingHandle handle, Control control, bool wanted)
    {
        if (wanted || handle.Reference == control)
            handle.SetCurrentValue(FloatingHandle.ReferenceProperty, wanted ? control : null);
    }

    private static void SetTether(FloatingHandle handle, Control control, bool wanted)
    {
        if (wanted)
            handle.Tether(control);
        else
            handle.Untether(control);
    }

    private static HandlerScope OnEvents(Control control, RoutedEvent setOn, RoutedEvent? clearOn, Action<bool> set)
    {
        var scope = new HandlerScope();
        scope.Defer(() => set(false));
        scope.OnAny(control, setOn, () => set(true));
        if (clearOn is not null)
            scope.OnAny(control, clearOn, () => set(false));
        return scope;
    }

    private static HandlerScope OnCondition(IObservable<bool> condition, Action<bool> set)
    {
        var scope = new HandlerScope();
        scope.Defer(() => set(false));
        scope.Add(condition.Subscribe(new AnonymousObserver<bool>(set)));
        return scope;
    }
}
