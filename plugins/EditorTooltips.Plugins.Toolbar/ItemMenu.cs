using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Layout;
using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Toolbar;

/// <summary>The menu under a drop-down or the overflow button. Its rows are made each time that it opens.</summary>
internal static class ItemMenu
{
    private const double Gap = 9;

    public static void Attach(Button button, EditorView view, Func<IEnumerable<ToolbarItem>> items, Func<ToolbarItem, CommandActivity> activity)
    {
        var rows = new StackPanel();
        ToolbarTheme.MenuWidth.Bind(rows, Layoutable.MinWidthProperty);
        var surface = new FloatingSurface { Classes = { "toolbar-menu" }, Child = new ScrollViewer { Content = rows } };
        var list = new ListNavigation { Loop = true };
        var menu = new FloatingHandle
        {
            Reference = button,
            Content = surface,
            Placement = Placement.BottomStart,
            Offset = Gap,
            Flip = true,
            Shift = true,
            EdgePadding = Gap,
            Middleware = [Middleware.Size(new() { Padding = Gap, Apply = (_, room) => surface.MaxHeight = Math.Max(0, room.AvailableHeight) })],
            Transition = new FloatingTransition { CloseDuration = TimeSpan.Zero },
            Interactions =
            {
                new ClickInteraction(), new DismissInteraction(), list, new Typeahead(), new FloatingFocusManager { IsModal = false }, new RoleInteraction { Role = FloatingRole.Menu },
            },
        };

        // The property changes before the box is shown; the OpenChanged event comes after.
        menu.PropertyChanged += (_, e) =>
        {
            if (e.Property == FloatingHandle.IsOpenProperty && menu.IsOpen)
                Fill();
        };

        void Fill()
        {
            ToolbarItem[] shown = [.. items().Where(item => item.IsAvailable(view))];
            CommandActivity[] states = Array.ConvertAll(shown, item => activity(item));
            rows.Children.Clear();
            surface.MaxHeight = double.PositiveInfinity;
            foreach ((int index, ToolbarItem item) in shown.Index())
            {
                if (index > 0 && shown[index - 1].Group != item.Group)
                    rows.Children.Add(new FloatingSeparator());
                rows.Children.Add(Row(item, states[index], view, menu));
            }

            list.SelectedIndex = Array.IndexOf(states, CommandActivity.On);
        }
    }

    private static FloatingItem Row(ToolbarItem item, CommandActivity activity, EditorView view, FloatingHandle menu)
    {
        var row = new FloatingItem
        {
            Content = item.Label.Resolve(view),
            Icon = item.Icon?.Invoke(),
            IsEnabled = activity == CommandActivity.On || item.CanRun(view),
            Hint = activity switch
            {
                CommandActivity.On => ToolbarTheme.Draw(ToolbarTheme.OnIcon),
                CommandActivity.Mixed => ToolbarTheme.Draw(ToolbarTheme.MixedIcon),
                _ => item.GetShortcut(view),
            },
        };
        AutomationProperties.SetAutomationId(row, item.Id);
        AutomationProperties.SetItemStatus(row, activity == CommandActivity.Off ? null : view.Resolve(activity == CommandActivity.On ? ToolbarWords.On : ToolbarWords.Mixed));
        row.Click += (_, _) =>
        {
            menu.Close();
            item.Run(view);
        };
        return row;
    }
}
