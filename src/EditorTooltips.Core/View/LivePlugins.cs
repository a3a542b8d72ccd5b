using Avalonia;
using Avalonia.Controls;

namespace EditorTooltips;

/// <summary>The props and views of an editor's plugin specs, called so that one that throws harms no other.</summary>
/// <param name="view">Only handed on to plugins.</param>
/// <param name="shown">To tell what a plugin did before it failed.</param>
/// <param name="failures">Where their failures go.</param>
internal sealed class LivePlugins(EditorView view, ViewState shown, FailureReports failures)
{
    private readonly List<(PluginSpec Spec, IPluginView View)> _views = [];
    private PluginSpec[] _handling = [];
    private bool _isInUse;

    public FailureReports Failures => failures;

    public PluginSpec[] Decorating { get; private set; } = [];

    public void SetProps(IReadOnlyList<PluginSpec> specs, EditorProps? own)
    {
        PluginSpec[] all = [new PluginSpec { Key = new PluginKey("The view options"), Props = own, Priority = int.MaxValue }, .. specs];
        _handling = [.. all.Where(spec => spec.Props is not null).OrderByDescending(spec => spec.Priority)];
        Decorating = [.. all.Where(spec => spec.Props?.Decorations is not null).OrderBy(spec => spec.Priority)];
    }

    /// <summary>Disposes the views of specs that left, last first, and makes those of specs that came.</summary>
    public void SetViews(IReadOnlyList<PluginSpec> specs)
    {
        foreach ((PluginSpec Spec, IPluginView View) live in _views.Where(live => !specs.Contains(live.Spec)).Reverse().ToArray())
        {
            _views.Remove(live);
            failures.Guard(live.Spec.Name, "disposing its view", live.View.Dispose);
        }

        _isInUse |= shown.IsEditable || !shown.Selection.IsEmpty;
        foreach (PluginSpec spec in specs.Where(spec => _isInUse || !spec.WaitsForUse))
        {
            if (spec.View is { } make && !shown.IsClosed && !_views.Exists(live => live.Spec == spec))
                failures.Guard(spec.Name, "making its view", () => _views.Add((spec, make(view) ?? throw new InvalidOperationException("Its View function returned null."))));
        }
    }

    /// <summary>Makes the views that have waited for someone to use the editor.</summary>
    public void NoteUse()
    {
        if (_isInUse || shown.IsClosed)
            return;

        _isInUse = true;
        SetViews(shown.State.Plugins);
        UpdateViews(shown.State);
    }

    public void UpdateViews(EditorState previous)
    {
        if (!_isInUse && (shown.IsEditable || shown.HasFocus || previous.Selection != shown.Selection))
        {
            _isInUse = true;
            SetViews(shown.State.Plugins);
        }

        foreach ((PluginSpec Spec, IPluginView View) live in _views.ToArray())
        {
            // Not through Guard, which would allocate for each view at each change.
            try
            {
                if (IsLive(live.View))
                    live.View.Update(view, previous);
            }
            catch (Exception error)
            {
                failures.Report(live.Spec.Name, "updating its view", error);
            }
        }
    }

    public OrnamentArea AreaFor(Rect bounds, Rect firstRow, double baseline, bool isRightToLeft) =>
        new(view, bounds, firstRow, baseline, isRightToLeft);

    public void Press(Ornament ornament, int lineStart) =>
        failures.Guard(ornament.GetType().Name, "handling a press", () => ornament.Press(view, lineStart));

    public Control Create(Widget widget)
    {
        try
        {
            return widget.Create(view);
        }
        catch (Exception error)
        {
            failures.ReportLater(widget.GetType().Name, "making its control", error);
            return new TextBlock { Text = "\uFFFD" };
        }
    }

    public bool Has(Func<EditorProps, bool> prop) => Array.Exists(_handling, spec => prop(spec.Props!));

    /// <summary>Offers input to each handler until one takes it.</summary>
    public bool Handle<T>(Func<EditorProps, Func<EditorView, T, bool>?> pick, T input)
    {
        NoteUse();
        foreach (PluginSpec spec in _handling)
        {
            EditorState before = shown.State;
            try
            {
                if (pick(spec.Props!)?.Invoke(view, input) == true || shown.IsClosed)
                    return true;
            }
            catch (Exception error)
            {
                failures.Report(spec.Name, "handling input", error);

                // If it had already written the input, passing that on would write it twice.
                if (shown.State.Document != before.Document)
                    return true;
            }
        }

        return false;
    }

    /// <summary>One view's update may remove another's plugin.</summary>
    private bool IsLive(IPluginView wanted)
    {
        foreach ((PluginSpec _, IPluginView live) in _views)
        {
            if (live == wanted)
                return true;
        }

        return false;
    }
}
