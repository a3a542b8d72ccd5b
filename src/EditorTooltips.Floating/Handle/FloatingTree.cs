using System.Runtime.CompilerServices;
using Avalonia;
using Avalonia.Controls;
using Avalonia.VisualTree;

namespace EditorTooltips.Floating;

/// <summary>
/// How boxes nest. A box whose reference lies in another is its child with no set-up: it is drawn above it, closes with it,
/// counts as inside it, and takes Escape first.
/// </summary>
public static class FloatingTree
{
    private static readonly AttachedProperty<FloatingHandle?> HandleProperty =
        AvaloniaProperty.RegisterAttached<Control, FloatingHandle?>("Handle", typeof(FloatingTree));

    /// <summary>Only its contents change, since a window does much work for each of its properties that does.</summary>
    private static readonly AttachedProperty<StrongBox<FloatingHandle[]>?> ShownProperty =
        AvaloniaProperty.RegisterAttached<TopLevel, StrongBox<FloatingHandle[]>?>("Shown", typeof(FloatingTree));

    /// <summary>The innermost box that an element is in, or null. A button uses it to close the box around itself.</summary>
    public static FloatingHandle? HandleOf(StyledElement? element)
    {
        // A window is the logical parent of its own visual parent, so the walk has to end there.
        for (; element is not null; element = element.Parent ?? (element is TopLevel ? null : (element as Visual)?.GetVisualParent()))
        {
            if (element.GetValue(HandleProperty) is { } handle)
                return handle;
        }

        return null;
    }

    /// <summary>The boxes that show in a window, the latest last.</summary>
    public static IReadOnlyList<FloatingHandle> ShownIn(TopLevel? window) => window?.GetValue(ShownProperty)?.Value ?? [];

    /// <summary>The shown boxes that are nested directly in this one.</summary>
    public static IReadOnlyList<FloatingHandle> ChildrenOf(FloatingHandle handle)
    {
        IReadOnlyList<FloatingHandle> shown = ShownIn(handle.Presenter.Window);
        bool isAlone = shown.Count <= 1;
        return isAlone ? [] : [.. shown.Where(other => other.Parent == handle)];
    }

    /// <summary>The outermost box around this one, or itself. Closing it closes a whole nested menu.</summary>
    public static FloatingHandle RootOf(FloatingHandle handle) => handle.Parent is { } parent ? RootOf(parent) : handle;

    /// <summary>Whether a box that opened after this one has an interaction that takes precedence.</summary>
    internal static bool IsBelow<T>(FloatingHandle handle, Func<T, bool> takesPrecedence)
        where T : Interaction => ShownIn(handle.Presenter.Window)
            .SkipWhile(other => other != handle)
            .Skip(1)
            .Any(later => later.Interactions.OfType<T>().Any(interaction => interaction.IsEnabled && takesPrecedence(interaction)));

    internal static void Adopt(FloatingHandle handle, Control? oldPart, Control? newPart)
    {
        oldPart?.ClearValue(HandleProperty);
        newPart?.SetValue(HandleProperty, handle);
    }

    internal static IDisposable Enter(TopLevel window, FloatingHandle handle)
    {
        if (window.GetValue(ShownProperty) is not { } shown)
            window.SetValue(ShownProperty, shown = new StrongBox<FloatingHandle[]>([]));

        shown.Value = [.. shown.Value!, handle];
        var scope = new HandlerScope();
        scope.Defer(() => shown.Value = Array.FindAll(shown.Value, other => other != handle));
        return scope;
    }
}
