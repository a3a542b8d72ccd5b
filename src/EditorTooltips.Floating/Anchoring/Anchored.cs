using Avalonia;
using Avalonia.Collections;
using Avalonia.Controls;

namespace EditorTooltips.Floating;

/// <summary>Attached properties that anchor boxes to a control from XAML.</summary>
public static class Anchored
{
    /// <summary>A box that takes this control as its reference while <see cref="ReferenceWhenProperty"/> holds.</summary>
    public static readonly AttachedProperty<FloatingHandle?> ReferenceProperty =
        AvaloniaProperty.RegisterAttached<Control, FloatingHandle?>("Reference", typeof(Anchored));

    /// <summary>True by default.</summary>
    public static readonly AttachedProperty<bool> ReferenceWhenProperty =
        AvaloniaProperty.RegisterAttached<Control, bool>("ReferenceWhen", typeof(Anchored), true);

    /// <summary>A box that this control borrows while <see cref="TetherWhenProperty"/> holds.</summary>
    public static readonly AttachedProperty<FloatingHandle?> TetherProperty =
        AvaloniaProperty.RegisterAttached<Control, FloatingHandle?>("Tether", typeof(Anchored));

    /// <summary>False by default. Bind it, say to the control's own <c>IsPointerOver</c>.</summary>
    public static readonly AttachedProperty<bool> TetherWhenProperty =
        AvaloniaProperty.RegisterAttached<Control, bool>("TetherWhen", typeof(Anchored));

    private static readonly AttachedProperty<AvaloniaList<FloatingHandle>?> BoxListProperty =
        AvaloniaProperty.RegisterAttached<Control, AvaloniaList<FloatingHandle>?>("BoxList", typeof(Anchored));

    private static readonly AttachedProperty<HandlerScope?> TriggersProperty =
        AvaloniaProperty.RegisterAttached<Control, HandlerScope?>("Triggers", typeof(Anchored));

    static Anchored()
    {
        ReferenceProperty.Changed.AddClassHandler<Control>((control, _) => Connect(control));
        TetherProperty.Changed.AddClassHandler<Control>((control, _) => Connect(control));
    }

    /// <summary>The boxes that have this control as their reference; add as many as you like.</summary>
    public static AvaloniaList<FloatingHandle> GetBoxes(Control control)
    {
        if (control.GetValue(BoxListProperty) is { } existing)
            return existing;

        var boxes = new AvaloniaList<FloatingHandle> { ResetBehavior = ResetBehavior.Remove };
        boxes.ForEachItem(added => added.Reference = control, removed => removed.Dispose(), () => { });
        control.SetValue(BoxListProperty, boxes);
        return boxes;
    }

    /// <summary>Reads <see cref="ReferenceProperty"/>.</summary>
    public static FloatingHandle? GetReference(Control control) => control.GetValue(ReferenceProperty);

    /// <summary>Sets <see cref="ReferenceProperty"/>.</summary>
    public static void SetReference(Control control, FloatingHandle? value) => control.SetValue(ReferenceProperty, value);

    /// <summary>Reads <see cref="ReferenceWhenProperty"/>.</summary>
    public static bool GetReferenceWhen(Control control) => control.GetValue(ReferenceWhenProperty);

    /// <summary>Sets <see cref="ReferenceWhenProperty"/>.</summary>
    public static void SetReferenceWhen(Control control, bool value) => control.SetValue(ReferenceWhenProperty, value);

    /// <summary>Reads <see cref="TetherProperty"/>.</summary>
    public static FloatingHandle? GetTether(Control control) => control.GetValue(TetherProperty);

    /// <summary>Sets <see cref="TetherProperty"/>.</summary>
    public static void SetTether(Control control, FloatingHandle? value) => control.SetValue(TetherProperty, value);

    /// <summary>Reads <see cref="TetherWhenProperty"/>.</summary>
    public static bool GetTetherWhen(Control control) => control.GetValue(TetherWhenProperty);

    /// <summary>Sets <see cref="TetherWhenProperty"/>.</summary>
    public static void SetTetherWhen(Control control, bool value) => control.SetValue(TetherWhenProperty, value);

    private static void Connect(Control control)
    {
        control.GetValue(TriggersProperty)?.Dispose();

        // Waiting for the visual tree lets XAML set the box and its condition in either order.
        control.SetValue(TriggersProperty, control.WhileAttached(stay =>
        {
            stay.Add(GetReference(control)?.ReferenceWhen(control, control.GetObservable(ReferenceWhenProperty)));
            stay.Add(GetTether(control)?.TetherWhen(control, control.GetObservable(TetherWhenProperty)));
        }));
    }
}
