using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Tables;

/// <summary>A small button astride one edge of a table, level with the hovered cell.</summary>
internal sealed class Grip : IDisposable
{
    private readonly EditorView _view;
    private readonly Side _side;
    private readonly ThemeResource<string> _name;
    private readonly FloatingIcon _icon;
    private readonly TooltipProvider _provider;

    public Grip(EditorView view, Side side, string icon, ThemeResource<string> name)
    {
        (_view, _side, _name) = (view, side, name);
        _icon = new FloatingIcon(icon);
        FloatingTheme.Muted.Bind(_icon, TemplatedControl.ForegroundProperty);
        Button = new FloatingButton { Content = _icon, Focusable = false, Padding = default, MinWidth = 0, MinHeight = 0 };
        _provider = new TooltipProvider(new TooltipProviderOptions
        {
            Content = new FloatingSurface { Classes = { "table-grip" }, Child = Button, Padding = default, BoxShadow = default },
            ShouldShow = (_, _) => false,
            Position = new TooltipPosition
            {
                Placement = Placement.Bottom,
                Middleware = [Middleware.Offset(state => -state.Floating.Height / 2)],
            },
        });
    }

    public Button Button { get; }

    public void Show(HoveredCell cell)
    {
        if (_side == Side.Bottom && !cell.IsTableEndInSight)
        {
            Hide();
            return;
        }

        double length = _view.Resolve(TableTheme.GripLength);
        double thickness = _view.Resolve(TableTheme.GripThickness) - 2;
        (Button.Width, Button.Height) = _side is Side.Top or Side.Bottom ? (length, thickness) : (thickness, length);
        (_icon.Width, _icon.Height) = (thickness, thickness);
        AutomationProperties.SetName(Button, _view.Resolve(_name));

        Point middle = cell.Bounds.Intersect(cell.Table).Center;
        Point place = _side switch
        {
            Side.Top => middle.WithY(cell.Table.Top),
            Side.Bottom => middle.WithY(cell.Table.Bottom),
            Side.Left => middle.WithX(cell.Table.Left),
            _ => middle.WithX(cell.Table.Right),
        };
        _provider.Update(_view, _view.State);
        _provider.Show(VirtualElement.FromRect(_view.Control, new Rect(place, place)));
    }

    public void Hide() => _provider.Hide();

    public void Dispose() => _provider.Dispose();
}
