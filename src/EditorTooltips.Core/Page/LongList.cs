using System.Runtime.CompilerServices;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Presenters;
using Avalonia.VisualTree;

namespace EditorTooltips;

/// <summary>
/// A panel of many children, some of which hold a <see cref="WaitingPage"/>. After each layout of the window it wakes
/// the few pages that may have to come or go. If each looked for itself, a key anywhere in the window would wait for all.
/// </summary>
internal sealed class LongList(Panel panel)
{
    /// <summary>A shorter list is mostly in sight, and its pages would only be measured twice.</summary>
    private const int Shortest = 16;

    private static readonly ConditionalWeakTable<Panel, LongList> Lists = [];

    /// <summary>Each page, with the child of the panel that it is in.</summary>
    private readonly Dictionary<WaitingPage, Visual> _items = [];
    private TopLevel? _window;

    public static bool Holds(Visual visual) => ItemAround(visual) is not null;

    /// <returns>Null if the page is in no such list.</returns>
    public static LongList? Join(WaitingPage page)
    {
        if (ItemAround(page) is not { } item || TopLevel.GetTopLevel(page) is not { } window)
            return null;

        LongList list = Lists.GetValue((Panel)item.GetVisualParent()!, panel => new LongList(panel));
        list._items[page] = item;
        list.Follow(window);
        return list;
    }

    /// <summary>The heights of a visual that are in the viewport, or within a number of its heights from it.</summary>
    /// <remarks>Avalonia's own effective viewport would not do: it misses a move by a render transform, as when a list slides in.</remarks>
    public static Band SightOf(Visual subject, double viewports)
    {
        double top = 0;
        for (Visual? visual = subject; visual is { RenderTransform: null }; visual = visual.GetVisualParent())
        {
            if (visual is ScrollContentPresenter { Bounds.Height: var viewport })
                return new Band(-top - (viewports * viewport), -top + ((1 + viewports) * viewport));
            top += visual.Bounds.Y;
        }

        return Band.All;
    }

    public void Leave(WaitingPage page)
    {
        _items.Remove(page);
        if (_items.Count == 0)
            Follow(null);
    }

    /// <summary>A virtualizing panel makes only what is in sight, so nothing in it needs to wait.</summary>
    private static Visual? ItemAround(Visual visual) => visual.GetSelfAndVisualAncestors()
        .TakeWhile(item => item.GetVisualParent() is not (ScrollContentPresenter or VirtualizingPanel))
        .FirstOrDefault(item => item.GetVisualParent() is Panel { Children.Count: >= Shortest });

    private void Follow(TopLevel? window)
    {
        if (window == _window)
            return;

        _window?.LayoutUpdated -= WakePages;
        _window = window;
        _window?.LayoutUpdated += WakePages;
    }

    private void WakePages(object? sender, EventArgs e)
    {
        Band near = SightOf(panel, WaitingPage.Near);
        List<WaitingPage> due = [];
        foreach ((WaitingPage page, Visual item) in _items)
        {
            if (page.IsShown || near.Touches(item.Bounds))
                due.Add(page);
        }

        due.ForEach(page => page.FollowViewport());
    }
}
