using Avalonia;
using Avalonia.Controls;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>
/// All the tooltips of one editor. After each layout, and so before that frame is drawn, it runs the checks that are due,
/// settles which of the open tooltips can be seen, and places them.
/// </summary>
internal sealed class TooltipStage
{
    // Handlers of Shown and Hidden may open and close other tooltips, but must not keep a frame from ending.
    private const int MostRounds = 8;

    private static readonly AttachedProperty<TooltipStage?> StageProperty = AvaloniaProperty.RegisterAttached<TooltipStage, Control, TooltipStage?>("Stage");

    private readonly Control _editor;

    // In the order of opening; replaced rather than changed, as handlers run while it is walked.
    private TooltipSession[] _sessions = [];
    private bool _isArranging;
    private bool _arrangeAgain;

    private TooltipStage(Control editor)
    {
        _editor = editor;
        editor.LayoutUpdated += (_, _) => OnFrame();
        editor.DetachedFromVisualTree += (_, _) => CloseAll();
    }

    public static TooltipStage Of(EditorView view)
    {
        if (view.Control.GetValue(StageProperty) is not { } stage)
            view.Control.SetValue(StageProperty, stage = new TooltipStage(view.Control));
        return stage;
    }

    public static bool IsAnotherEditor(EditorView view, object? element) => element != view.Control && (element as Control)?.GetValue(StageProperty) is not null;

    public void Join(TooltipSession session) => _sessions = [.. _sessions, session];

    public void Leave(TooltipSession session) => _sessions = Array.FindAll(_sessions, other => other != session);

    public void MoveToFront(TooltipSession session)
    {
        Leave(session);
        Join(session);
    }

    public void RequestFrame() => _editor.InvalidateArrange();

    public void Arrange()
    {
        _arrangeAgain = true;
        if (_isArranging)
            return;

        _isArranging = true;
        try
        {
            for (int round = 0; _arrangeAgain && round < MostRounds; round++)
            {
                _arrangeAgain = false;
                if (Array.Exists(_sessions, session => session.Anchor is not null))
                    ArrangeOpen();
            }
        }
        finally
        {
            _isArranging = false;
        }
    }

    /// <summary>All of each group but the one with the highest priority, or the latest of those.</summary>
    private static TooltipSession[] Outranked(IEnumerable<TooltipSession> sessions) => [.. sessions
        .Where(session => session.Box.Group is not null)
        .GroupBy(session => session.Box.Group)
        .SelectMany(group => group.OrderBy(session => session.Box.Priority).SkipLast(1))];

    private void OnFrame()
    {
        if (!_editor.IsEffectivelyVisible)
        {
            CloseAll();
            return;
        }

        foreach (TooltipSession session in _sessions)
            session.CheckIfDue();
        Arrange();
    }

    private void CloseAll()
    {
        foreach (TooltipSession session in _sessions.Where(session => session.Anchor is not null))
            session.Dismiss(TooltipHideReason.Blur);
    }

    private void ArrangeOpen()
    {
        List<(TooltipSession Session, IReadOnlyList<Rect> Rows)> inSight = [];
        foreach (TooltipSession session in _sessions)
        {
            if (session.Anchor is null)
                continue;

            session.Guard("measuring its anchor", () =>
            {
                if (session.IsBusy)
                    session.Box.Conceal(TooltipHideReason.Busy);
                else if (session.Box.MeasureAnchor() is { Count: > 0 } rows)
                    inSight.Add((session, rows));
                else
                    session.Box.Conceal(TooltipHideReason.OutOfSight);
            });
        }

        // Those that yield go first, so that two of a group never show together.
        TooltipSession[] yielding = inSight.Count > 1 ? Outranked(inSight.Select(entry => entry.Session)) : [];
        foreach (TooltipSession session in yielding)
            session.Box.Conceal(TooltipHideReason.Yielded);

        List<Control> placed = [];
        foreach ((TooltipSession session, IReadOnlyList<Rect> rows) in inSight)
        {
            if (session.Anchor is null || yielding.Contains(session))
                continue;

            session.Guard("being placed", () => session.Box.Present(rows, placed));
            if (session.Box.IsShown)
                placed.Add(session.Box.Element);
        }
    }
}
