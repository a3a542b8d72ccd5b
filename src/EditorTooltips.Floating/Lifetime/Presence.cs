using Avalonia;
using Avalonia.Controls;
using Avalonia.VisualTree;

namespace EditorTooltips.Floating;

internal static class Presence
{
    /// <summary>Gives a scope for each stay of a control in the visual tree, so that nothing is held while it is away.</summary>
    public static HandlerScope WhileAttached(this Control control, Action<HandlerScope> arrived, Action? left = null)
    {
        HandlerScope? stay = null;
        var watch = new HandlerScope();
        control.AttachedToVisualTree += OnAttached;
        control.DetachedFromVisualTree += OnDetached;
        watch.Defer(() =>
        {
            control.AttachedToVisualTree -= OnAttached;
            control.DetachedFromVisualTree -= OnDetached;
            stay?.Dispose();
        });
        if (control.IsAttachedToVisualTree())
            arrived(stay = new HandlerScope());
        return watch;

        void OnAttached(object? sender, VisualTreeAttachmentEventArgs e)
        {
            stay?.Dispose();
            arrived(stay = new HandlerScope());
        }

        void OnDetached(object? sender, VisualTreeAttachmentEventArgs e)
        {
            left?.Invoke();
            stay?.Dispose();
        }
    }

    /// <summary>Whether an event's source is the control or is drawn inside it. What a portal shows elsewhere is not.</summary>
    public static bool Holds(this Visual? control, object? source) => control is not null && source is Visual visual && (control == visual || control.IsVisualAncestorOf(visual));
}
