using System.Runtime.CompilerServices;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Presenters;
using Avalonia.VisualTree;

namespace EditorTooltips;

/// <summary>
/// A panel of many children, some of which hold a <see cref="WaitingPage"/>. After each layout of the window it tells
/// those pages to come or go. If each looked at the viewport for itself, a key anywhere in the window would wait for all.
/// </summary>
internal sealed class LongList(Panel panel)
{
    /// <summary>A shorter list is mostly in sight, and its pages would only be measured twice.</summary>
    private const int Shortest = 16;

    /// <summary>In heights of the viewport.</summary>
    private const double Near = 0.5;

    /// <summary>Further than <see cref="Near"/>, so that scrolling a little to and fro builds nothing.</summary>
    private const double Far = 1.5;

    private static readonly ConditionalWeakTable<Panel, LongList> Lists = [];

    private readonly Dictionary<WaitingPage, PlaceInList> _places = [];
    private TopLevel? _window;

    public static bool Holds(Visual visual) => PanelAround(visual) is not null;

    /// <returns>Null if the page is in no such list.</returns>
    public static LongList? Join(WaitingPage page)
    {
        if (PanelAround(page) is not { } around || TopLevel.GetTopLevel(page) is not { } window)
            return null;

        LongList list = Lists.GetValue(around, key => new LongList(key));
        list._places[page] = new PlaceInList(page, around);
        list.Follow(window);
        return list;
    }

    public void Leave(WaitingPage page)
    {
        if (_places.Remove(page, out PlaceInList? place))
            place.Dispose();
        if (_places.Count == 0)
            Follow(null);
    }

    /// <summary>A virtualizing panel makes only what is in sight, so nothing in it needs to wait.</summary>
    private static Panel? PanelAround(Visual visual) => visual.GetVisualAncestors()
        .TakeWhile(ancestor => ancestor is not (ScrollContentPresenter or VirtualizingPanel))
        .OfType<Panel>()
        .FirstOrDefault(ancestor => ancestor.Children.Count >= Shortest);

    private void Follow(TopLevel? window)
    {
        if (window == _window)
            return;

        _window?.LayoutUpdated -= ShowAndHidePages;
        _window = window;
        _window?.LayoutUpdated += ShowAndHidePages;
    }

    private void ShowAndHidePages(object? sender, EventArgs e)
    {
        (Band near, Band far) = (HeightsWithin(Near), HeightsWithin(Far));
        List<Action> moves = [];
        foreach ((WaitingPage page, PlaceInList place) in _places)
        {
            if (!page.IsShown && near.Touches(place.Heights))
                moves.Add(page.Show);
            else if (page.IsShown && !far.Touches(place.Heights))
                moves.Add(page.Hide);
        }

        moves.ForEach(move => move());
    }

    /// <summary>The part of the panel that is in the viewport, or within a number of its heights from it.</summary>
    /// <remarks>Avalonia's own effective viewport would not do: it misses a move by a render transform, as when a list slides in.</remarks>
    private Band HeightsWithin(double viewports)
    {
        double top = 0;
        for (Visual? visual = panel; visual is { RenderTransform: null }; visual = visual.GetVisualParent())
        {
            if (visual is ScrollContentPresenter { Bounds.Height: var viewport })
                return new Band(-top - (viewports * viewport), -top + ((1 + viewports) * viewport));
            top += visual.Bounds.Y;
        }

        return Band.All;
    }
}
