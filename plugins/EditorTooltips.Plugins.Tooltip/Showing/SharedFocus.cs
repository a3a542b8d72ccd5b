using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.VisualTree;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>Makes one focus scope of the editor, a tooltip and the tooltip's drop-downs.</summary>
internal sealed class SharedFocus(TooltipSession session) : Interaction
{
    private Control? _lastFocused;

    /// <summary>Whether the tooltip's control that last had the focus can no longer hold it. It says so once.</summary>
    public bool TakeDropped()
    {
        if (_lastFocused is null || _lastFocused.IsFocused)
            return false;

        (Control last, _lastFocused) = (_lastFocused, null);
        return !(last.IsEffectivelyVisible && last.IsEffectivelyEnabled && last.IsAttachedToVisualTree());
    }

    protected override void OnShown(TopLevel window, Control content, HandlerScope scope)
    {
        // A text box or a combo box needs the focus to work. A button does not.
        scope.On(window, InputElement.GettingFocusEvent, e =>
        {
            if (e is { NavigationMethod: NavigationMethod.Pointer, NewFocusedElement: Button button } && session.View.HasFocus && Handle.Contains(button))
                e.TryCancel();
        });
        scope.On(window, InputElement.LostFocusEvent, _ => session.RequestCheck());
        scope.On(content, InputElement.GotFocusEvent, e => _lastFocused = e.Source as Control);
        scope.Defer(() =>
        {
            _lastFocused = null;
            if (Handle.Contains(window.FocusManager.GetFocusedElement()))
                session.View.Focus();
        });
    }
}
