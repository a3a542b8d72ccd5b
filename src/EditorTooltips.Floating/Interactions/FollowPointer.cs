using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;

namespace EditorTooltips.Floating;

/// <summary>Which of the pointer's coordinates a box follows. On the other axis it keeps to the reference.</summary>
public enum FollowAxis
{
    /// <summary>It sits at the pointer.</summary>
    Both,

    /// <summary>It slides sideways.</summary>
    X,

    /// <summary>It slides up and down.</summary>
    Y,
}

/// <summary>Anchors the box to the pointer while that is over the reference, by setting the virtual reference.</summary>
public sealed class FollowPointer : Interaction
{
    /// <summary>Defines <see cref="Axis"/>.</summary>
    public static readonly StyledProperty<FollowAxis> AxisProperty = AvaloniaProperty.Register<FollowPointer, FollowAxis>(nameof(Axis));

    /// <summary><see cref="FollowAxis.Both"/> by default.</summary>
    public FollowAxis Axis { get => GetValue(AxisProperty); set => SetValue(AxisProperty, value); }

    /// <inheritdoc/>
    protected override void OnReference(Control reference, HandlerScope scope)
    {
        scope.On(reference, InputElement.PointerEnteredEvent, Follow);
        scope.On(reference, InputElement.PointerMovedEvent, Follow);
        scope.On(reference, InputElement.PointerExitedEvent, _ => Release());
        scope.Defer(() => Handle.VirtualReference = null);

        void Follow(PointerEventArgs e)
        {
            Point at = e.GetPosition(reference);
            Handle.VirtualReference = VirtualElement.FromRect(reference, Axis switch
            {
                FollowAxis.X => new Rect(at.X, 0, 0, reference.Bounds.Height),
                FollowAxis.Y => new Rect(0, at.Y, reference.Bounds.Width, 0),
                _ => new Rect(at, default(Size)),
            });
        }
    }

    /// <inheritdoc/>
    protected override void OnShown(TopLevel window, Control content, HandlerScope scope) => scope.Defer(Release);

    // So that a box which the keyboard opens next sits by the reference, not where the pointer once was.
    private void Release()
    {
        if (!Handle.IsOpen && Handle.Reference?.IsPointerOver != true)
            Handle.VirtualReference = null;
    }
}
