using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;

namespace EditorTooltips.Floating;

/// <summary>Opens the box where a context menu is asked for in the reference: at the pointer, or by the focused control for a key.</summary>
public sealed class ContextMenuInteraction : Interaction
{
    /// <inheritdoc/>
    protected override void OnReference(Control reference, HandlerScope scope) => scope.On(reference, InputElement.ContextRequestedEvent, e =>
    {
        if (e.Handled)
            return;

        Control source = e.Source as Control ?? reference;
        Handle.VirtualReference = e.TryGetPosition(reference, out Point point)
            ? VirtualElement.FromPoint(reference, point)
            : VirtualElement.FromRect(reference, new Rect(source.Bounds.Size).TransformToAABB(source.TransformToVisual(reference) ?? Matrix.Identity));
        Handle.Open(OpenChangeReason.ContextMenu);
        e.Handled = true;
    });
}
