using Avalonia.Controls;
using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace Gallery;

internal static class MenuDemo
{
    public static Control Create()
    {
        TextBlock label = Props.Label("Right-click here");
        Border area = Props.Well(label);
        area.Focusable = true;

        var move = new FloatingItem { Content = "Move to", Hint = new FloatingIcon("M10 7l5 5-5 5") };
        FloatingHandle menu = Menu(area, Placement.BottomStart, Item("Rename", "F2"), Item("Duplicate"), move, new FloatingSeparator(), new FloatingItem { Content = "Restore", IsEnabled = false });
        menu.Interactions.AddRange([new ContextMenuInteraction(), new ListNavigation { Loop = true, OpensOnArrowKey = false }, new FloatingFocusManager { IsModal = false }]);

        FloatingHandle folders = Menu(move, Placement.RightStart, Item("Drafts"), Item("Journal"), Item("Archive"));
        folders.Offset = 4;
        folders.Interactions.AddRange([new HoverInteraction(), new ClickInteraction { Toggle = false }, new ListNavigation { IsNested = true }, new FloatingFocusManager { IsModal = false }]);
        return area;

        FloatingItem Item(string name, string? keys = null)
        {
            var item = new FloatingItem { Content = name, Hint = keys };
            item.Click += (_, _) =>
            {
                label.Text = $"You chose {name}";
                FloatingTree.RootOf(FloatingTree.HandleOf(item)!).Close();
            };
            return item;
        }
    }

    private static FloatingHandle Menu(Control reference, Placement placement, params Control[] items) => new()
    {
        Reference = reference,
        Content = Props.List(items),
        Placement = placement,
        Flip = true,
        Shift = true,
        EdgePadding = 8,
        Interactions = { new DismissInteraction(), new Typeahead(), new RoleInteraction { Role = FloatingRole.Menu } },
    };
}
