using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.ApplicationLifetimes;
using Avalonia.Input;
using Avalonia.VisualTree;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Finds the editor under a pointer that another editor has captured.</summary>
internal static class DropTargets
{
    private static readonly AttachedProperty<EditorView?> ViewProperty =
        AvaloniaProperty.RegisterAttached<Control, EditorView?>("View", typeof(DropTargets));

    public static void Set(Control control, EditorView? view) => control.SetValue(ViewProperty, view);

    /// <summary>
    /// The editable editor at a point of a control, in any of the application's windows, and the point in its
    /// coordinates.
    /// </summary>
    public static (EditorView View, Point Point)? At(Control origin, Point point)
    {
        if (TopLevel.GetTopLevel(origin) is not { } own || origin.TranslatePoint(point, own) is not { } inOwn)
            return null;
        if (new Rect(own.ClientSize).Contains(inOwn))
            return In(own, inOwn);

        PixelPoint onScreen = own.PointToScreen(inOwn);
        IReadOnlyList<Window> windows =
            (Application.Current?.ApplicationLifetime as IClassicDesktopStyleApplicationLifetime)?.Windows ?? [];
        return windows.Where(window => window.IsVisible && window.WindowState != WindowState.Minimized)
            .Select(window => In(window, window.PointToClient(onScreen)))
            .LastOrDefault(target => target is not null);
    }

    private static (EditorView View, Point Point)? In(TopLevel window, Point point)
    {
        IEnumerable<Control> under =
            (window.InputHitTest(point) as Visual)?.GetSelfAndVisualAncestors().OfType<Control>() ?? [];
        EditorView? view =
            under.Select(control => control.GetValue(ViewProperty)).FirstOrDefault(found => found is not null);
        return view is { IsEditable: true } && window.TranslatePoint(point, view.Control) is { } inView
            ? (view, inView)
            : null;
    }
}
