using Avalonia.Controls;
using Avalonia.Input;
using EditorTooltips.Documents;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>Decides whether one editor's tooltip is open, and by what. Whether an open one can be seen is up to the <see cref="TooltipStage"/>.</summary>
internal sealed class TooltipSession : IDisposable
{
    private readonly TooltipProviderOptions _options;
    private readonly TooltipStage _stage;
    private readonly HoverTracker? _hover;
    private readonly DelayedAction _debounce = new();
    private Opener _opener;
    private EditorState? _previous;
    private Situation? _lastChecked;
    private TooltipHideReason? _dismissedBy;
    private bool _isCheckDue;
    private bool _hasHadFocus;
    private bool _hadFocusWhileOpen;

    public TooltipSession(EditorView view, TooltipProviderOptions options, Control element, Action<TooltipHideReason?> shownChanged)
    {
        (View, _options) = (view, options);
        Box = new TooltipBox(this, options, element, shownChanged);
        _stage = TooltipStage.Of(view);
        _stage.Join(this);
        _hover = options.Hover is { } hover ? new HoverTracker(this, hover, options.Debounce) : null;
        view.Dispatched += OnDispatched;
        view.Control.KeyDown += OnKeyDown;
    }

    private enum Opener
    {
        None,
        Rule,
        Hover,
        Code,
    }

    public EditorView View { get; }

    public TooltipBox Box { get; }

    /// <summary>Null while it is closed.</summary>
    public IVirtualElement? Anchor { get; private set; }

    public SourceRange? Range => (Anchor as TextAnchor)?.Range;

    public bool HasFocus => View.HasFocus || Box.HasFocus;

    public bool IsBusy => View.IsPointerSelecting || View.IsComposing;

    public bool IsHovered => _opener == Opener.Hover;

    private Situation Now => new(View.State.Selection, View.State.Document.Text, View.IsEditable);

    /// <summary>The rule finds a new anchor each time, so only a hover or code can lose theirs.</summary>
    private bool HasLostAnchor => _opener != Opener.Rule && Anchor is TextAnchor { Range: null };

    /// <summary>A hover stays as long as the pointer does, and what code showed stays until something changes.</summary>
    private bool StaysWithoutRule => IsHovered || (_opener == Opener.Code && _lastChecked == Now);

    public void Update(EditorState? previous)
    {
        _previous ??= previous;
        _hasHadFocus |= View.HasFocus;
        _hadFocusWhileOpen |= View.HasFocus;
        if (IsBusy)
            StandBack();
        else if (Anchor is not null || _options.Debounce == TimeSpan.Zero)
            RequestCheck();
        else
            _debounce.Start(View.Time, _options.Debounce, CheckNow);
    }

    public void RequestCheck()
    {
        _isCheckDue = true;
        _stage.RequestFrame();
    }

    public void CheckIfDue()
    {
        if (_isCheckDue)
            Guard("deciding whether to show", Check);
    }

    public void Show(IVirtualElement? anchor)
    {
        CancelPending();
        _dismissedBy = null;
        _lastChecked = Now;
        Open(Opener.Code, anchor ?? _options.Anchor?.Invoke(View) ?? TextAnchor.OfSelection(View));
        _stage.Arrange();
    }

    public void BeginHover(TextAnchor anchor, Action? fill)
    {
        if (_opener == Opener.Code || IsBusy || anchor.Range is null)
            return;

        fill?.Invoke();
        Open(Opener.Hover, anchor);
        _stage.Arrange();
    }

    /// <summary>Hands over to the rule, which may want the tooltip at the caret.</summary>
    public void EndHover()
    {
        if (!IsHovered || Box.HasFocus)
            return;

        _opener = Opener.Rule;
        CheckNow();
    }

    /// <summary>Closes it so that the rule does not open it again for the same selection.</summary>
    public void Dismiss(TooltipHideReason reason)
    {
        CancelPending();
        _hover?.Ignore(Anchor as TextAnchor);
        _dismissedBy = reason == TooltipHideReason.Blur ? null : reason;
        Close(reason);
        _stage.Arrange();
    }

    /// <summary>Runs code that has no caller to throw to. A tooltip that fails is closed, since it may be stale.</summary>
    public void Guard(string activity, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error)
        {
            Close(TooltipHideReason.Rejected);
            View.Report("A tooltip", activity, error);
        }
    }

    public void Dispose()
    {
        View.Dispatched -= OnDispatched;
        View.Control.KeyDown -= OnKeyDown;
        _hover?.Dispose();
        _stage.Leave(this);
        Dismiss(TooltipHideReason.Programmatic);
        Box.Dispose();
    }

    private void OnDispatched(object? sender, Transaction transaction)
    {
        // A selection that only moves along with an edit elsewhere is still the one that was dismissed.
        bool isResized = transaction.Selection.Length != transaction.Before.Selection.Length;
        bool isReselected = transaction.Selection != transaction.Before.Selection && (transaction.SetsSelection || isResized);
        bool endsHiding = transaction.ChangesText && _dismissedBy == TooltipHideReason.Programmatic;
        if (isReselected || endsHiding)
            _dismissedBy = null;
    }

    /// <summary>Escape also turns down a tooltip that is about to show.</summary>
    private void OnKeyDown(object? sender, KeyEventArgs e)
    {
        if (e.Key == Key.Escape && _debounce.IsPending)
            Dismiss(TooltipHideReason.EscapeKey);
    }

    private void CancelPending()
    {
        _debounce.Cancel();
        _hover?.CancelSearch();
        _isCheckDue = false;
        _previous = null;
    }

    /// <summary>At once rather than in the next frame, so that the tooltip takes no hit from the drag.</summary>
    private void StandBack()
    {
        _debounce.Cancel();
        _hover?.CancelSearch();
        if (_opener == Opener.Code)
            Box.Conceal(TooltipHideReason.Busy);
        else
            Close(TooltipHideReason.Busy);
    }

    private void CheckNow()
    {
        _isCheckDue = true;
        CheckIfDue();
        _stage.Arrange();
    }

    private void Check()
    {
        _isCheckDue = false;
        _debounce.Cancel();
        if (IsBusy)
            return;

        EditorState previous = _previous ?? View.State;
        _previous = null;
        Box.RescueFocus();

        if (HasLostFocus())
            Close(_hadFocusWhileOpen ? TooltipHideReason.Blur : TooltipHideReason.Rejected);
        else if (HasLostAnchor)
            Close(TooltipHideReason.AnchorDeleted);
        else if (StaysWithoutRule)
            Open(_opener, Anchor);
        else
            AskRule(previous);
        _lastChecked = Now;
    }

    /// <summary>A hover, or a tooltip that code showed, needs no focus: it is blurred only if the focus came while it was open.</summary>
    private bool HasLostFocus()
    {
        if (HasFocus || (_options.StaysInInactiveWindow && Box.IsLeftForAnotherWindow))
        {
            _hadFocusWhileOpen = true;
            return false;
        }

        return _opener is Opener.Hover or Opener.Code ? _hadFocusWhileOpen : _hasHadFocus;
    }

    private void AskRule(EditorState previous)
    {
        if (_dismissedBy is not null || !ShouldShow(previous))
            Close(TooltipHideReason.Rejected);
        else if (_opener == Opener.Code)
            Open(Opener.Code, Anchor);
        else
            Open(Opener.Rule, _options.Anchor is { } find ? find(View) : TextAnchor.OfSelection(View));
    }

    private bool ShouldShow(EditorState previous)
    {
        if (_options.ShouldShow is { } rule)
            return rule(View, previous);
        return _hover is null && View.IsEditable && HasFocus && View.State.HasSelectedText();
    }

    private void Open(Opener opener, IVirtualElement? anchor)
    {
        if (anchor is null or TextAnchor { Range: null })
        {
            Close(anchor is null ? TooltipHideReason.Rejected : TooltipHideReason.AnchorDeleted);
            return;
        }

        if (opener != _opener)
            _hadFocusWhileOpen = HasFocus;
        if (Anchor is null)
            _stage.MoveToFront(this);
        (_opener, Anchor) = (opener, anchor);
        _options.Refresh?.Invoke(View, Range);
    }

    private void Close(TooltipHideReason reason)
    {
        (_opener, Anchor) = (Opener.None, null);
        Box.Conceal(reason);
    }

    /// <summary>What must change before the rule is asked about a tooltip that code showed.</summary>
    private readonly record struct Situation(TextSelection Selection, TextSnapshot Text, bool IsEditable);
}
