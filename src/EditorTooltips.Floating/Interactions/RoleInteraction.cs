using Avalonia;
using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Controls;

namespace EditorTooltips.Floating;

/// <summary>What a box is to a screen reader.</summary>
public enum FloatingRole
{
    /// <summary>A popover or a modal dialog.</summary>
    Dialog,

    /// <summary>A description of its reference.</summary>
    Tooltip,

    /// <summary>A list of commands.</summary>
    Menu,

    /// <summary>A list of values to choose from.</summary>
    ListBox,

    /// <summary>A row of buttons.</summary>
    Toolbar,
}

/// <summary>
/// Gives the box, and a list's items, an automation control type and name. The reference reports whether it is expanded: a
/// <see cref="FloatingButton"/> by the expand-collapse pattern, any other control in its item status.
/// </summary>
public sealed class RoleInteraction : Interaction
{
    /// <summary>Defines <see cref="Name"/>.</summary>
    public static readonly StyledProperty<string?> NameProperty = AvaloniaProperty.Register<RoleInteraction, string?>(nameof(Name));

    internal static readonly AttachedProperty<FloatingHandle?> ExpandsProperty =
        AvaloniaProperty.RegisterAttached<RoleInteraction, Control, FloatingHandle?>("Expands");

    /// <summary><see cref="FloatingRole.Dialog"/> by default.</summary>
    public FloatingRole Role { get; set; }

    /// <summary>What the box is called; by default a menu or list is labelled by its reference. A tooltip's is its reference's help text.</summary>
    public string? Name { get => GetValue(NameProperty); set => SetValue(NameProperty, value); }

    /// <inheritdoc/>
    protected override void OnReference(Control reference, HandlerScope scope)
    {
        if (Role == FloatingRole.Tooltip)
        {
            LendName(reference, AutomationProperties.HelpTextProperty, scope);
            return;
        }

        Lend(reference, ExpandsProperty, Handle, scope);
        scope.Add(reference.Bind(AutomationProperties.ItemStatusProperty, Handle.GetObservable(FloatingHandle.IsOpenProperty, open => (string?)StateOf(open).ToString())));
    }

    /// <inheritdoc/>
    protected override void OnShown(TopLevel window, Control content, HandlerScope scope)
    {
        (AutomationControlType type, AutomationControlType? itemType) = Role switch
        {
            FloatingRole.Tooltip => (AutomationControlType.ToolTip, default(AutomationControlType?)),
            FloatingRole.Menu => (AutomationControlType.Menu, AutomationControlType.MenuItem),
            FloatingRole.ListBox => (AutomationControlType.List, AutomationControlType.ListItem),
            FloatingRole.Toolbar => (AutomationControlType.ToolBar, null),
            _ => (AutomationControlType.Window, null),
        };

        AutomationProperties.SetControlTypeOverride(content, type);
        AutomationProperties.SetAccessibilityView(content, AccessibilityView.Content);
        LendName(content, AutomationProperties.NameProperty, scope);
        if (itemType is null)
            return;

        Lend(content, AutomationProperties.LabeledByProperty, Name is null ? Handle.Reference! : null!, scope);
        foreach (Control item in FloatingList.GetItems(content))
            AutomationProperties.SetControlTypeOverride(item, itemType);
    }

    internal static ExpandCollapseState StateOf(bool isOpen) => isOpen ? ExpandCollapseState.Expanded : ExpandCollapseState.Collapsed;

    private void LendName(Control control, StyledProperty<string?> property, HandlerScope scope) =>
        scope.Add(control.Bind(property, this.GetObservable(NameProperty, name => name ?? AvaloniaProperty.UnsetValue), Avalonia.Data.BindingPriority.Template));

    private static void Lend<T>(Control control, StyledProperty<T> property, T value, HandlerScope scope)
    {
        // At this priority what the application set on the control itself still wins.
        if (value is not null)
            scope.Add(control.SetValue(property, value, Avalonia.Data.BindingPriority.Template));
    }
}
