using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Input;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>
/// Says where the focus goes within a tooltip and its menus. On Linux, Avalonia reports the focus only for controls that
/// a screen reader has looked up before, and it has never looked up those of a box that has just opened.
/// </summary>
internal sealed class Narration(EditorView view) : Interaction
{
    protected override void OnShown(TopLevel window, Control content, HandlerScope scope)
    {
        if (!OperatingSystem.IsLinux())
            return;

        bool hasEntered = false;
        scope.On(window, InputElement.GotFocusEvent, e =>
        {
            if (e.Source is not Control focused || !Handle.Contains(focused))
                return;

            string?[] names = hasEntered ? [NameOf(focused)] : [NameOf(content), NameOf(focused)];
            hasEntered = true;
            view.Announce(string.Join(", ", names.Where(name => !string.IsNullOrEmpty(name)).Distinct()));
        });
    }

    private static string NameOf(Control control) => ControlAutomationPeer.CreatePeerForElement(control).GetName();
}
