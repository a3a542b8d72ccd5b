using Avalonia;
using Avalonia.Automation.Peers;

namespace EditorTooltips;

/// <summary>A child of the editor that is no control, with the answers that all such children share.</summary>
internal abstract class DrawnPeer(AutomationPeer editor) : AutomationPeer
{
    protected override void BringIntoViewCore()
    {
    }

    protected override void SetFocusCore() => editor.SetFocus();

    protected override string? GetAcceleratorKeyCore() => null;

    protected override string? GetAccessKeyCore() => null;

    protected override string? GetAutomationIdCore() => null;

    protected override Rect GetBoundingRectangleCore() => default;

    protected override IReadOnlyList<AutomationPeer> GetOrCreateChildrenCore() => [];

    /// <summary>Empty, since Linux reads it out in place of an empty name.</summary>
    protected override string GetClassNameCore() => "";

    protected override AutomationPeer? GetLabeledByCore() => null;

    protected override AutomationPeer? GetParentCore() => editor;

    protected override bool HasKeyboardFocusCore() => false;

    protected override bool IsContentElementCore() => true;

    protected override bool IsControlElementCore() => true;

    protected override bool IsEnabledCore() => editor.IsEnabled();

    protected override bool IsKeyboardFocusableCore() => false;

    protected override bool ShowContextMenuCore() => false;

    protected override bool TrySetParent(AutomationPeer? parent) => true;
}
