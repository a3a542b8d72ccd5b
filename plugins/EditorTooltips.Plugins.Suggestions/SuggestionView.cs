using Avalonia.Input;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Suggestions;

/// <summary>One editor's list: a tooltip at the trigger, which follows the query and takes the keys.</summary>
internal sealed class SuggestionView : IPluginView
{
    private const int Priority = 150;
    private const double Gap = 6;
    private const double EdgePadding = 8;

    private readonly EditorView _view;
    private readonly SuggestionOptions _options;
    private readonly string _name;
    private readonly SuggestionList _list;
    private readonly SuggestionSearch _search;
    private readonly TooltipProvider _provider;
    private readonly ListNavigation _arrows = new() { IsVirtual = true, Loop = true, SelectedIndex = 0 };

    // It outlasts a space or a step of the caret, so that the list returns when the user mends the query.
    private TypedQuery? _typed;
    private string? _query;
    private IReadOnlyList<Suggestion> _items = [];
    private bool _hasContent;
    private bool _hasYielded;

    public SuggestionView(EditorView view, SuggestionOptions options, string name)
    {
        (_view, _options, _name) = (view, options, name);
        _list = new SuggestionList(view, options, Choose);
        _search = new SuggestionSearch(view, options, name, Show);
        _provider = new TooltipProvider(TooltipOptions());
        _provider.Shown += (_, _) => _hasYielded = false;
        _provider.Hidden += (_, e) => OnHidden(e.Reason);
        _arrows.PropertyChanged += (_, e) =>
        {
            // The first row brings its group's heading with it.
            if (e.Property == ListNavigation.ActiveItemProperty && _arrows.ActiveIndex == 0)
                _list.ScrollToTop();
        };
        view.AnnounceActiveItem(_arrows);
        view.Dispatched += OnDispatched;
    }

    public bool CanOpen => _view.State.Selection.IsEmpty && Triggers.IsProse(_view.State.Document, _view.State.Selection.Head);

    private SourceRange? TypedRange => _typed?.Find(_view.State, _options);

    public bool Open()
    {
        End();
        _view.Focus();
        _typed = new TypedQuery("", _view.State.Selection.Range);
        Ask("");
        return true;
    }

    public void Update(EditorView view, EditorState previous)
    {
        // With no trigger, typing costs nothing here.
        if (_typed is not { } typed)
            return;

        if (!view.IsEditable || TypedRange is null || !(view.HasFocus || _provider.HasFocus))
            End();
        else if (typed.Read(view.State, _options) is not { } query)
            Pause();
        else if (query != _query && (_query is not null || previous.Document != view.State.Document))
            Ask(query);

        if (_hasContent)
            _provider.Update(view, previous);
    }

    /// <summary>Also takes a key that is pressed so soon after the trigger that no frame has shown the list.</summary>
    public bool HandleKey(KeyEventArgs e)
    {
        if (e.KeyModifiers != KeyModifiers.None || _hasYielded)
            return false;

        if (e.Key == Key.Escape)
        {
            bool wasOpen = _hasContent || _search.IsPending;
            End();
            return wasOpen;
        }

        if (e.Key is not (Key.Tab or Key.Enter) || _items.Count == 0)
            return false;
        if (!_arrows.InvokeActiveItem())
            Choose(_items[0]);
        return true;
    }

    public void Dispose()
    {
        _view.Dispatched -= OnDispatched;
        _search.Dispose();
        _provider.Dispose();
    }

    private TooltipProviderOptions TooltipOptions() => new()
    {
        Content = _list,
        Debounce = TimeSpan.Zero,
        ShouldShow = (_, _) => _hasContent,
        Anchor = _ => Anchor(),
        Group = TooltipGroups.Selection,
        Priority = Priority,
        ClosesOnOutsidePress = true,
        Interactions = [_arrows, new RoleInteraction { Role = FloatingRole.ListBox }],
        Position = new TooltipPosition
        {
            Placement = Placement.BottomStart,
            Middleware =
            [
                Middleware.Offset(new OffsetOptions(Gap, CrossAxis: -Gap)),
                Middleware.Flip(new() { Padding = EdgePadding, CrossAxis = FlipCrossAxis.Never, FlipAlignment = false }),
                Middleware.Shift(new() { Padding = EdgePadding }),
                Middleware.Size(new() { Padding = EdgePadding, Apply = (_, room) => _list.Fit(room) }),
            ],
        },
    };

    private TextAnchor? Anchor() => TypedRange is { } range ? TextAnchor.Of(_view, range with { To = _typed!.Value.Range.From }) : null;

    private void OnDispatched(object? sender, Transaction transaction)
    {
        bool isOtherText = transaction.History == HistoryMode.Reset || transaction.IsUndo || transaction.IsRedo;
        _typed = _typed?.After(transaction);
        if (isOtherText && _typed is not null)
            End();

        if (Triggers.TypedBy(transaction, _options) is not { } trigger)
            return;

        int caret = transaction.Selection.Head;
        if (_options.OpensAt?.Invoke(_view.State, trigger with { To = caret }) == false)
            return;

        End();
        _typed = new TypedQuery(_options.Trigger, new SourceRange(trigger.To, caret));
    }

    private void OnHidden(TooltipHideReason reason)
    {
        _hasYielded = reason == TooltipHideReason.Yielded;
        if (reason is TooltipHideReason.EscapeKey or TooltipHideReason.OutsidePress or TooltipHideReason.Blur)
            End();
    }

    private void Ask(string query)
    {
        _query = query;
        _search.Start(query, hasRows: _items.Count > 0);
    }

    private void Show(IReadOnlyList<Suggestion> items, ThemeResource<string>? message)
    {
        _list.Show(items, message is null ? null : _view.Resolve(message));
        _items = items;
        if (message is not null)
            _view.Announce(_view.Resolve(message));
        _hasContent = items.Count > 0 || message is not null;
        if (_provider.IsShown)
            _arrows.ActivateFirst();

        // A tooltip that was dismissed waits for the text to change, and opening from code changes none.
        _provider.Update(_view, _view.State);
        if (_hasContent && _typed is { Trigger: "" })
            _provider.Show(Anchor());
    }

    private void Pause()
    {
        if (_query is null)
            return;

        (_query, _items, _hasContent, _hasYielded) = (null, [], false, false);
        _search.Dispose();
        _provider.Hide();
    }

    private void End()
    {
        _typed = null;
        Pause();
    }

    private void Choose(Suggestion item)
    {
        if (TypedRange is not { } typed)
            return;

        End();
        try
        {
            _view.InOneUndoStep(() =>
            {
                _view.Dispatch(SuggestionEdit.Of(item, typed, _view.State));
                item.Chosen?.Invoke(_view);
            });
        }
        catch (Exception error)
        {
            _view.Report(_name, $"writing '{item.Label}'", error);
        }
    }
}
