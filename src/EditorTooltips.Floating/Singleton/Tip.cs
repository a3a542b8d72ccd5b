using Avalonia;
using Avalonia.Controls;

namespace EditorTooltips.Floating;

/// <summary>Attached properties that make a control a trigger of a <see cref="FloatingSingleton"/>.</summary>
public static class Tip
{
    /// <summary>The text or other content to show for this control.</summary>
    public static readonly AttachedProperty<object?> ContentProperty = AvaloniaProperty.RegisterAttached<Control, object?>("Content", typeof(Tip));

    /// <summary>The tooltip to use; inherited. By default each window has one of its own.</summary>
    public static readonly AttachedProperty<FloatingSingleton?> SingletonProperty =
        AvaloniaProperty.RegisterAttached<Control, FloatingSingleton?>("Singleton", typeof(Tip), inherits: true);

    /// <summary>Replaces the singleton's delay for this control.</summary>
    public static readonly AttachedProperty<TimeSpan?> ShowDelayProperty = AvaloniaProperty.RegisterAttached<Control, TimeSpan?>("ShowDelay", typeof(Tip));

    /// <summary>Replaces the singleton's delay for this control.</summary>
    public static readonly AttachedProperty<TimeSpan?> HideDelayProperty = AvaloniaProperty.RegisterAttached<Control, TimeSpan?>("HideDelay", typeof(Tip));

    private static readonly AttachedProperty<FloatingSingleton?> WindowSingletonProperty =
        AvaloniaProperty.RegisterAttached<TopLevel, FloatingSingleton?>("WindowSingleton", typeof(Tip));

    private static readonly AttachedProperty<HandlerScope?> TriggerProperty = AvaloniaProperty.RegisterAttached<Control, HandlerScope?>("Trigger", typeof(Tip));

    static Tip()
    {
        ContentProperty.Changed.AddClassHandler<Control>(OnContentChanged);
        SingletonProperty.Changed.AddClassHandler<Control>((control, _) => Connect(control));
        ShowDelayProperty.Changed.AddClassHandler<Control>((control, _) => Connect(control));
        HideDelayProperty.Changed.AddClassHandler<Control>((control, _) => Connect(control));
    }

    /// <summary>Reads <see cref="ContentProperty"/>.</summary>
    public static object? GetContent(Control control) => control.GetValue(ContentProperty);

    /// <summary>Sets <see cref="ContentProperty"/>.</summary>
    public static void SetContent(Control control, object? value) => control.SetValue(ContentProperty, value);

    /// <summary>Reads <see cref="SingletonProperty"/>.</summary>
    public static FloatingSingleton? GetSingleton(Control control) => control.GetValue(SingletonProperty);

    /// <summary>Sets <see cref="SingletonProperty"/>.</summary>
    public static void SetSingleton(Control control, FloatingSingleton? value) => control.SetValue(SingletonProperty, value);

    /// <summary>Reads <see cref="ShowDelayProperty"/>.</summary>
    public static TimeSpan? GetShowDelay(Control control) => control.GetValue(ShowDelayProperty);

    /// <summary>Sets <see cref="ShowDelayProperty"/>.</summary>
    public static void SetShowDelay(Control control, TimeSpan? value) => control.SetValue(ShowDelayProperty, value);

    /// <summary>Reads <see cref="HideDelayProperty"/>.</summary>
    public static TimeSpan? GetHideDelay(Control control) => control.GetValue(HideDelayProperty);

    /// <summary>Sets <see cref="HideDelayProperty"/>.</summary>
    public static void SetHideDelay(Control control, TimeSpan? value) => control.SetValue(HideDelayProperty, value);

    private static void OnContentChanged(Control control, AvaloniaPropertyChangedEventArgs change)
    {
        if (change is { OldValue: not null, NewValue: { } content })
            SingletonFor(control)?.Replace(control, content);
        else
            Connect(control);
    }

    private static void Connect(Control control)
    {
        control.GetValue(TriggerProperty)?.Dispose();
        if (GetContent(control) is not null)
        {
            control.SetValue(TriggerProperty, control.WhileAttached(stay =>
                stay.Add(SingletonFor(control)?.Attach(control, () => GetContent(control)!, GetShowDelay(control), GetHideDelay(control)))));
        }
    }

    private static FloatingSingleton? SingletonFor(Control control)
    {
        if (GetSingleton(control) is { } given)
            return given;

        TopLevel? window = TopLevel.GetTopLevel(control);
        if (window is not null && window.GetValue(WindowSingletonProperty) is null)
            window.SetValue(WindowSingletonProperty, new FloatingSingleton());
        return window?.GetValue(WindowSingletonProperty);
    }
}
