using Avalonia.Controls;
using Avalonia.Controls.Primitives;

namespace EditorTooltips;

/// <summary>
/// Puts the page into its host. Given a height, it goes in a scroll viewer. Otherwise the editor is as tall as its
/// text: a long one gets a <see cref="PageWindow"/>, and a short one needs nothing around it, unless it is one of
/// many and gets a <see cref="WaitingPage"/>.
/// </summary>
internal sealed class PageHolder(Decorator host, PageView page, PageHeight height, ViewState shown)
{
    private const int MostLinesWithoutWindow = 200;

    public void Fit(double availableHeight)
    {
        if (!double.IsInfinity(availableHeight))
            HoldIn(MakeScroller);
        else if (page.LineCount > MostLinesWithoutWindow)
            HoldIn(() => new PageWindow(page));
        else if (host.Child is null && !shown.IsEditable && LongList.Holds(host))
            host.Child = new WaitingPage(page, height, shown);
        else if (host.Child is not (ScrollViewer or WaitingPage)) // Some panels ask both ways in each layout, so a scroll viewer stays.
            HoldIn(() => page);
    }

    private void HoldIn<T>(Func<T> make)
        where T : Control
    {
        if (host.Child is T)
            return;

        if (host.Child is ScrollViewer scroller)
        {
            scroller.Content = null;
            scroller.Presenter?.UpdateChild();
        }

        (host.Child as PageWindow)?.Release();
        (host.Child as WaitingPage)?.Release();
        host.Child = null;
        page.SetUp();
        host.Child = make();
    }

    private ScrollViewer MakeScroller() => new()
    {
        Content = page,
        HorizontalScrollBarVisibility = ScrollBarVisibility.Disabled,
        VerticalScrollBarVisibility = ScrollBarVisibility.Auto,
        BringIntoViewOnFocusChange = false,
    };
}
