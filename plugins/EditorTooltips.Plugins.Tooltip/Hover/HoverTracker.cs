using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using EditorTooltips.Documents;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>Follows the pointer over the text: searches where it rests, and ends the hover when it has left.</summary>
internal sealed class HoverTracker : IDisposable
{
    private readonly TooltipSession _session;
    private readonly EditorView _view;
    private readonly TooltipHover _hover;
    private readonly TimeSpan _restTime;
    private readonly HandlerScope _handlers = new();
    private readonly DelayedAction _resting = new();
    private readonly DelayedAction _leaving = new();
    private CancellationTokenSource? _search;
    private TextAnchor? _ignored;
    private int? _offset;
    private Point? _lastOnText;

    public HoverTracker(TooltipSession session, TooltipHover hover, TimeSpan restTime)
    {
        (_session, _view, _hover, _restTime) = (session, session.View, hover, restTime);
        _handlers.On(_view.Control, InputElement.PointerMovedEvent, OnMovedInEditor);
        _handlers.On(_view.Control, InputElement.PointerExitedEvent, _ => OnLostText(SafeCorridor.Patience));
        _handlers.On(_view.Control, InputElement.PointerWheelChangedEvent, _ => OnLostText(hover.CloseDelay));
        session.Box.Handle.Interactions.Add(new Travel(this));
    }

    /// <summary>Keeps a dismissed tooltip closed until the pointer has left its text.</summary>
    public void Ignore(TextAnchor? anchor) => _ignored = anchor;

    public void CancelSearch()
    {
        _resting.Cancel();
        (CancellationTokenSource? search, _search) = (_search, null);
        search?.Cancel();
        search?.Dispose();
    }

    public void Dispose()
    {
        _handlers.Dispose();
        _leaving.Cancel();
        CancelSearch();
    }

    private void OnMovedInEditor(PointerEventArgs e)
    {
        Point point = e.GetPosition(_view.Control), inWindow = e.GetPosition(TopLevel.GetTopLevel(_view.Control));
        int? offset = e.Pointer.Type == PointerType.Touch || _session.IsBusy ? null : _view.GetCharacterAt(point);
        if (IsOnHoveredText(offset))
        {
            _leaving.Cancel();
            _lastOnText = inWindow;
        }
        else
        {
            OnMovedOffText(e);
        }

        if (offset == _offset)
            return;

        _offset = offset;
        CancelSearch();
        if (offset is not { } at || _ignored?.Range?.Contains(at) != true)
            _ignored = null;
        if (offset is not null && _ignored is null)
            _resting.Start(_view.Time, _restTime, () => Search(point, inWindow));
    }

    private bool IsOnHoveredText(int? offset) => _session.IsHovered && offset is { } at && _session.Range?.Contains(at) == true;

    private void OnMovedOffText(PointerEventArgs e)
    {
        Control element = _session.Box.Element;
        if (_lastOnText is { } from && _session.Box.IsShown && SafeCorridor.Leads(from, e.GetPosition(TopLevel.GetTopLevel(element)), element))
        {
            LeaveAfter(SafeCorridor.Patience);
        }
        else if (_lastOnText is not null || !_leaving.IsPending)
        {
            _lastOnText = null;
            LeaveAfter(_hover.CloseDelay);
        }
    }

    private void OnLostText(TimeSpan delay)
    {
        _offset = null;
        CancelSearch();
        LeaveAfter(delay);
    }

    private void LeaveAfter(TimeSpan delay)
    {
        if (_session.IsHovered)
            _leaving.Start(_view.Time, delay, _session.EndHover);
    }

    private async void Search(Point point, Point inWindow)
    {
        // The text may have changed while the pointer rested.
        if (_view.GetCharacterAt(point) is not { } offset)
            return;

        CancellationToken cancellation = (_search = new CancellationTokenSource()).Token;
        EditTrail moment = EditTrail.Now(_view);
        try
        {
            // On another row of the same text only the row changes.
            HoverTarget? target = IsOnHoveredText(offset) ? _session.Range : await _hover.Find(_view, offset, cancellation);
            if (target is not { Range: SourceRange range } || cancellation.IsCancellationRequested)
                return;

            _leaving.Cancel();
            _lastOnText = inWindow;
            _session.BeginHover(new TextAnchor(_view, range, moment, offset), target.Fill);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            // The pointer has moved on.
        }
        catch (Exception error)
        {
            _view.Report("A tooltip", "searching under the pointer", error);
        }
    }

    /// <summary>Watches the pointer outside the editor while the tooltip shows.</summary>
    private sealed class Travel(HoverTracker tracker) : Interaction
    {
        protected override void OnShown(TopLevel window, Control content, HandlerScope scope)
        {
            scope.On(window, InputElement.PointerExitedEvent, _ => tracker.LeaveAfter(tracker._hover.CloseDelay));
            scope.On(window, InputElement.PointerMovedEvent, e =>
            {
                if (Handle.Contains(e.Source))
                {
                    tracker._leaving.Cancel();
                    tracker._lastOnText = null;
                }
                else if (!tracker._view.Control.IsPointerOver)
                {
                    tracker.OnMovedOffText(e);
                }
            });
        }
    }
}
