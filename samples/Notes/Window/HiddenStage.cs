using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;

namespace Notes;

/// <summary>Lays out and draws a control that nobody sees, hears, clicks or focuses.</summary>
internal sealed class HiddenStage : Decorator
{
    public HiddenStage()
    {
        Opacity = 0;
        IsHitTestVisible = false;
        IsEnabled = false;
    }

    /// <summary>The control gets an overlay of its own, so that its tooltips are hidden with it.</summary>
    public void Show(Control control) => Child = new VisualLayerManager { Child = control, EnableOverlayLayer = true };

    public void Clear() => Child = null;

    protected override AutomationPeer OnCreateAutomationPeer() => new ChildlessPeer(this);

    /// <summary>Opacity hides nothing from a screen reader, which would read out what is typed here.</summary>
    private sealed class ChildlessPeer(HiddenStage stage) : NoneAutomationPeer(stage)
    {
        protected override IReadOnlyList<AutomationPeer>? GetChildrenCore() => null;
    }
}
