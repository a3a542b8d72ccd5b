using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Tables;

/// <summary>The toolbar of the table that holds the caret. Nothing is built until the caret first enters one.</summary>
internal sealed class TableToolbar(EditorView view) : IPluginView
{
    /// <summary>Below every other surface of its group.</summary>
    private const int Priority = -100;

    private const double EdgePadding = 8;

    private (TooltipProvider Provider, TableButtons Buttons, ListNavigation Arrows)? _parts;

    public bool HasWork => view.IsEditable && view.SelectedCells() is not null && Items().Count > 0;

    public bool Enter()
    {
        (TooltipProvider provider, _, ListNavigation arrows) = _parts ??= Build();
        provider.Update(view, view.State);
        provider.Show();
        if (provider.IsShown)
            arrows.ActivateFirst();
        return provider.IsShown;
    }

    public void Update(EditorView _, EditorState previous)
    {
        if (_parts is null && view.HasFocus && HasWork)
            _parts = Build();
        _parts?.Provider.Update(view, previous);
    }

    public void Dispose()
    {
        _parts?.Buttons.Dispose();
        _parts?.Provider.Dispose();
    }

    private List<TableItem> Items()
    {
        TableItem[] offered = [.. view.Ctx.GetItems(BuiltInItems.All).GroupBy(item => item.Group).SelectMany(group => group)];
        return [.. view.Ctx.Get(TablesPlugin.Options).Items(offered).Where(item => item.IsAvailable(view))];
    }

    private (TooltipProvider, TableButtons, ListNavigation) Build()
    {
        var buttons = new TableButtons(view);
        var arrows = new ListNavigation { Orientation = Orientation.Horizontal, Loop = true, ActivatesOnHover = false };
        IVirtualElement anchor = VirtualElement.FromRect(view.Control, () => Perch(buttons.Surface));
        var provider = new TooltipProvider(new TooltipProviderOptions
        {
            Content = buttons.Surface,
            Debounce = TimeSpan.Zero,
            ShouldShow = (_, _) => _parts?.Provider.HasFocus == true && HasWork,
            Anchor = _ => anchor,
            Refresh = (_, _) => buttons.Show(Items()),
            Group = TooltipGroups.Selection,
            Priority = Priority,
            Interactions = [arrows, new RoleInteraction { Role = FloatingRole.Toolbar }],
            Position = new TooltipPosition
            {
                Placement = Placement.TopStart,
                Middleware =
                [
                    Middleware.Offset(_ => view.Resolve(TableTheme.ToolbarOffset)),
                    Middleware.Shift(new() { Padding = EdgePadding }),
                    Middleware.Size(new() { Padding = EdgePadding, Apply = (_, room) => buttons.Surface.MaxWidth = Math.Max(0, room.AvailableWidth) }),
                ],
            },
        });
        return (provider, buttons, arrows);
    }

    /// <summary>
    /// The line that the toolbar stands on: the table's upper edge. With no room there it hangs below the table, and in
    /// one that fills the page it keeps to the edge that is further from the caret.
    /// </summary>
    private Rect Perch(Control toolbar)
    {
        if (view.SelectedCells() is not { } area || view.GetBlockRect(view.State.Document.LineAt(view.State.Selection.Head).Block!.Range) is not { } table)
            return new Rect(-10_000, -10_000, 0, 0);

        double offset = view.Resolve(TableTheme.ToolbarOffset);
        double room = Math.Max(toolbar.DesiredSize.Height, FloatingTheme.ButtonSize.Resolve(view.Control) + offset) + offset;
        double roomAbovePage = view.Control.TranslatePoint(default, TopLevel.GetTopLevel(view.Control) ?? view.Control)?.Y ?? 0;
        double height = view.Control.Bounds.Height;
        bool isCaretHigh = view.GetBlockRect(area.Rows)?.Center.Y < height / 2;

        double y = table.Top >= 0 && table.Top + roomAbovePage >= room ? table.Top
            : table.Bottom + room + offset <= height ? table.Bottom + room + offset
            : isCaretHigh ? height - 1
            : room + offset;
        return new Rect(table.X, y, table.Width, 1);
    }
}
