using System.Globalization;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>For a list that leaves the focus in the text, so that a screen reader cannot follow it.</summary>
public static class ListAnnouncements
{
    /// <summary>The row's name, its number and the count of rows. Default: "{0}, {1} of {2}".</summary>
    public static ThemeResource<string> ActiveItem { get; } = new("EditorSpokenActiveItem", "{0}, {1} of {2}");

    /// <summary>From now on, announces each row that becomes the active one.</summary>
    public static void AnnounceActiveItem(this EditorView view, ListNavigation list)
    {
        ArgumentNullException.ThrowIfNull(view);
        ArgumentNullException.ThrowIfNull(list);
        list.PropertyChanged += (_, e) =>
        {
            if (e.Property == ListNavigation.ActiveItemProperty && list.ActiveItem is { } row)
                view.Announce(Describe(row, list.ActiveIndex, view.Resolve(ActiveItem)));
        };
    }

    private static string Describe(Control row, int index, string pattern)
    {
        string name = ControlAutomationPeer.CreatePeerForElement(row).GetName();
        int count = FloatingList.GetItems(row.Parent as Control).Count;
        return string.Format(CultureInfo.CurrentCulture, pattern, name, index + 1, count);
    }
}
