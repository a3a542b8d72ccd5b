using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.LogicalTree;

namespace EditorTooltips.Floating;

/// <summary>
/// The items of a box: its visible buttons and other marked controls, in order and at any depth. They need no registration or
/// index, and the list follows as they are added, moved, hidden and removed.
/// </summary>
public static class FloatingList
{
    /// <summary>Makes a control an item, or keeps it from being one. By default buttons and list box items are.</summary>
    public static readonly AttachedProperty<bool?> IsItemProperty = AvaloniaProperty.RegisterAttached<Control, bool?>("IsItem", typeof(FloatingList));

    /// <summary>What typeahead matches; by default the item's automation name.</summary>
    public static readonly AttachedProperty<string?> LabelProperty = AvaloniaProperty.RegisterAttached<Control, string?>("Label", typeof(FloatingList));

    /// <summary>True on the item that list navigation is at, which also has the pseudo-class <c>:active</c>.</summary>
    public static readonly AttachedProperty<bool> IsActiveProperty = AvaloniaProperty.RegisterAttached<Control, bool>("IsActive", typeof(FloatingList));

    /// <summary>The items as they are now, disabled ones included.</summary>
    public static IReadOnlyList<Control> GetItems(Control? content)
    {
        List<Control> items = [];
        if (content is not null)
            Collect(content, items);
        return items;
    }

    /// <summary>Reads <see cref="IsItemProperty"/>.</summary>
    public static bool? GetIsItem(Control control) => control.GetValue(IsItemProperty);

    /// <summary>Sets <see cref="IsItemProperty"/>.</summary>
    public static void SetIsItem(Control control, bool? value) => control.SetValue(IsItemProperty, value);

    /// <summary>Reads <see cref="LabelProperty"/>, or its default.</summary>
    public static string? GetLabel(Control control) => control.GetValue(LabelProperty) ?? ControlAutomationPeer.CreatePeerForElement(control).GetName();

    /// <summary>Sets <see cref="LabelProperty"/>.</summary>
    public static void SetLabel(Control control, string? value) => control.SetValue(LabelProperty, value);

    /// <summary>Reads <see cref="IsActiveProperty"/>.</summary>
    public static bool GetIsActive(Control control) => control.GetValue(IsActiveProperty);

    internal static void MarkActive(Control? item, bool active)
    {
        if (item is null)
            return;

        item.SetValue(IsActiveProperty, active);
        ((IPseudoClasses)item.Classes).Set(":active", active);
    }

    private static void Collect(ILogical parent, List<Control> items)
    {
        foreach (ILogical child in parent.LogicalChildren)
        {
            if (child is not Control { IsVisible: true } control || control is Popup)
                continue;

            if (GetIsItem(control) ?? control is Button or ListBoxItem)
                items.Add(control);
            else
                Collect(control, items);
        }
    }
}
