using Avalonia.Controls;
using Avalonia.Input;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>Makes one focus scope of the editor, a tooltip and the tooltip's drop-downs.</summary>
internal sealed class SharedFocus(TooltipSession session) : Interaction
{
    protected override void OnShown(TopLevel window, Control content, HandlerScope scope)
    {
        // A text box or a combo box needs the focus to work. A button does not.
        scope.On(window, InputElement.GettingFocusEvent, e =>
        {
            if (e is { NavigationMethod: NavigationMethod.Pointer, NewFocusedElement: Button button } && session.View.HasFocus && Handle.Contains(button))
                e.TryCancel();
        });
        scope.On(window, InputElement.LostFocusEvent, _ => session.RequestCheck());
        scope.Defer(() =>
        {
            if (Handle.Contains(window.FocusManager.GetFocusedElement()))
                session.View.Focus();
        });
    }
}
