using Avalonia.Controls;
using Avalonia.Media;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Links;

/// <summary>Lists the document's headings under an address that begins with <c>#</c>. None is chosen until an arrow key or the pointer says so.</summary>
internal sealed class HeadingSuggestions : IDisposable
{
    private const int MostShown = 50;
    private const double Gap = 4;

    private readonly TextBox _address;
    private readonly EditorView _view;
    private readonly StackPanel _rows = new();
    private readonly ListNavigation _arrows = new() { IsVirtual = true, Loop = true, OpensOnArrowKey = false };
    private readonly RoleInteraction _role = new() { Role = FloatingRole.ListBox };
    private readonly FloatingHandle _list;

    public HeadingSuggestions(TextBox address, EditorView view)
    {
        (_address, _view) = (address, view);
        var surface = new FloatingSurface { Classes = { "link-headings" }, Child = new ScrollViewer { Content = _rows } };
        IMiddleware fit = Middleware.Size(new()
        {
            Padding = Gap,
            Apply = (state, room) => (surface.Width, surface.MaxHeight) = (state.Reference.Width, Math.Clamp(room.AvailableHeight, 0, state.Reference.Width)),
        });
        _list = new FloatingHandle
        {
            Reference = address,
            Content = surface,
            Placement = Placement.BottomStart,
            Offset = Gap,
            Flip = true,
            Middleware = [fit],
            Interactions = { _arrows, _role, new DismissInteraction() },
        };
        view.AnnounceActiveItem(_arrows);
        address.LostFocus += (_, _) => _list.Close();
    }

    public void Refresh()
    {
        _arrows.Activate(null);
        _rows.Children.Clear();
        if (_address is { IsFocused: true, Text: ['#', .. var typed] })
        {
            _rows.Children.AddRange(_view.State.Document.Headings
                .Where(heading => heading.Slug != typed && (heading.Slug.Contains(typed, StringComparison.OrdinalIgnoreCase) || heading.Text.Contains(typed, StringComparison.CurrentCultureIgnoreCase)))
                .OrderByDescending(heading => heading.Slug.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
                .Take(MostShown)
                .Select(RowOf));
        }

        _role.Name = _view.Resolve(LinkWords.Headings);
        _list.IsOpen = _rows.Children.Count > 0;
    }

    public void Dispose() => _list.Dispose();

    private FloatingItem RowOf(Heading heading)
    {
        var row = new FloatingItem
        {
            Content = new TextBlock { Text = heading.Text, TextTrimming = TextTrimming.CharacterEllipsis },
            Icon = new FloatingIcon(Presets.BlockIcons.Headings[heading.Level - 1]),
            Focusable = false,
        };
        row.Click += (_, _) =>
        {
            _address.Text = $"#{heading.Slug}";
            _address.CaretIndex = _address.Text.Length;
            _list.Close();
        };
        return row;
    }
}
