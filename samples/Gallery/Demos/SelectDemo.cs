using Avalonia.Controls;
using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace Gallery;

internal static class SelectDemo
{
    private static readonly string[] Planets = ["Mercury", "Venus", "Earth", "Mars", "Jupiter", "Saturn", "Uranus", "Neptune"];

    public static Control Create()
    {
        Button button = Props.Button("Choose a planet");
        FloatingItem[] items = [.. Planets.Select(planet => new FloatingItem { Content = planet })];
        var list = new ListNavigation();
        var select = new FloatingHandle
        {
            Reference = button,
            Content = Props.List(items),
            Placement = Placement.BottomStart,
            Offset = 6,
            Flip = true,
            Transition = new FloatingTransition(),
            Interactions =
            {
                new ClickInteraction(), new DismissInteraction(), list, new Typeahead(), new FloatingFocusManager { IsModal = false }, new RoleInteraction { Role = FloatingRole.ListBox },
            },
        };

        foreach ((int index, FloatingItem item) in items.Index())
        {
            item.Click += (_, _) =>
            {
                (button.Content, list.SelectedIndex) = (item.Content, index);
                select.Close();
            };
        }

        return button;
    }
}
