using Avalonia;
using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Avalonia.Controls;
using Avalonia.Controls.Metadata;

namespace EditorTooltips.Floating;

/// <summary>A flat button for a surface. As the reference of a box with a <see cref="RoleInteraction"/> it tells automation whether that is open.</summary>
[PseudoClasses(":expanded")]
public class FloatingButton : Button
{
    /// <summary>A button with its content in the middle.</summary>
    public FloatingButton()
    {
        if (this is not FloatingItem)
            DefaultThemes.Use(this, () => FloatingControlThemes.Button);
    }

    private FloatingHandle? Box => GetValue(RoleInteraction.ExpandsProperty);

    /// <inheritdoc/>
    protected override AutomationPeer OnCreateAutomationPeer() => new Peer(this);

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property != AutomationProperties.ItemStatusProperty || Box is not { IsOpen: var isOpen })
            return;

        PseudoClasses.Set(":expanded", isOpen);
        ControlAutomationPeer.FromElement(this)?.RaisePropertyChangedEvent(
            ExpandCollapsePatternIdentifiers.ExpandCollapseStateProperty, RoleInteraction.StateOf(!isOpen), RoleInteraction.StateOf(isOpen));
    }

    private sealed class Peer(FloatingButton button) : ButtonAutomationPeer(button), IExpandCollapseProvider
    {
        public ExpandCollapseState ExpandCollapseState => RoleInteraction.StateOf(button.Box?.IsOpen == true);

        public bool ShowsMenu => true;

        public void Expand() => button.Box?.Open();

        public void Collapse() => button.Box?.Close();

        protected override object? GetProviderCore(Type providerType) =>
            providerType == typeof(IExpandCollapseProvider) && button.Box is null ? null : base.GetProviderCore(providerType);
    }
}
