using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;

namespace EditorTooltips;

/// <summary>
/// Keeps the room for a page in a <see cref="LongList"/>, such as a chat's history, of which only a little is in sight. The page
/// joins the window when it comes near the viewport, and leaves when it is far again. It stays for good if someone
/// needs it while it is away, or if only the page itself can tell its height.
/// </summary>
internal sealed class WaitingPage : Decorator
{
    private readonly PageView _page;
    private readonly PageHeight _height;
    private readonly ViewState _shown;
    private LongList? _list;
    private Size? _room;
    private Size? _textSize;
    private bool _isMeasuring;
    private bool _staysForGood;

    public WaitingPage(PageView page, PageHeight height, ViewState shown)
    {
        (_page, _height, _shown) = (page, height, shown);
        page.Wanted += ShowForGood;
        page.Outdated += MeasureAgain;
    }

    /// <summary>Whether the page is its child. The list asks every page at each layout, and reading a styled property is slower.</summary>
    public bool IsShown { get; private set; }

    /// <summary>Whoever wants the page cannot wait for the next layout.</summary>
    public void Show()
    {
        if (_isMeasuring || _room is not { } room)
            return;

        Attach();
        _page.Measure(room);
        _page.Arrange(new Rect(Bounds.Size));
    }

    /// <summary>A page that someone is in stays.</summary>
    public void Hide()
    {
        bool isInUse = _shown.HasFocus || _shown.IsPointerSelecting;
        if (_staysForGood || isInUse || MeasureText() is null)
            return;

        _page.PutAway();
        (Child, IsShown) = (null, false);
    }

    /// <summary>Lets the page go, to be held in another way.</summary>
    public void Release()
    {
        StopWaiting();
        _page.Wanted -= ShowForGood;
        Child = null;
    }

    /// <summary>A picture of the list, as by <c>RenderTargetBitmap</c>, must have the text that is out of sight too.</summary>
    public override void Render(DrawingContext context)
    {
        if (!IsShown && DrawingProbe.DrawsAtOnce(context))
            Show();
    }

    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        if (_staysForGood)
            return;

        _list = LongList.Join(this);
        if (_list is null)
            StopWaiting();
    }

    protected override void OnDetachedFromVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnDetachedFromVisualTree(e);
        _list?.Leave(this);
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        if (availableSize != _room)
            (_room, _textSize) = (availableSize, null);
        if (!IsShown && !_staysForGood && MeasureText() is { } size)
            return size;

        Attach();
        return base.MeasureOverride(availableSize);
    }

    /// <summary>Null if only the page can tell. It then waits no more.</summary>
    private Size? MeasureText()
    {
        if (_textSize is not null || _room is not { } room)
            return _textSize;

        _isMeasuring = true;
        double width = _page.FitColumn(room.Width);
        double? height = _height.Measure(_page.Passages.Column);
        _isMeasuring = false;
        if (height is null)
            StopWaiting();
        return _textSize = height is null ? null : new Size(width, height.Value);
    }

    private void MeasureAgain()
    {
        _textSize = null;
        if (!_isMeasuring && !IsShown)
            InvalidateMeasure();
    }

    /// <summary>Whoever asks where far text is may ask at each layout, and must not have the page built for each.</summary>
    private void ShowForGood()
    {
        if (IsShown)
            return;

        Show();
        if (IsShown)
            StopWaiting();
    }

    private void Attach()
    {
        _page.SetUp();
        (Child, IsShown) = (_page, true);
    }

    private void StopWaiting()
    {
        _staysForGood = true;
        _page.Outdated -= MeasureAgain;
        _list?.Leave(this);
    }
}
