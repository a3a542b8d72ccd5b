using Avalonia.Input;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.SlashMenu;

/// <summary>One editor's slash menu: a tooltip at the slash, whose content is a <see cref="SlashList"/> of the matches.</summary>
internal sealed class SlashMenuView : IPluginView
{
    private const int Priority = 150;
    private const double Gap = 6;
    private const double EdgePadding = 8;

    private readonly EditorView _view;
    private readonly SlashList _list;
    private readonly TooltipProvider _provider;
    private readonly ListNavigation _arrows = new() { IsVirtual = true, Loop = true, SelectedIndex = 0 };
    private TextAnchor? _slash;
    private SlashQuery? _query;
    private IReadOnlyList<SlashItem>? _items;
    private IReadOnlyList<SlashItem> _matches = [];

    public SlashMenuView(EditorView view)
    {
        _view = view;
        _list = new SlashList(view, Choose);
        _provider = new TooltipProvider(new TooltipProviderOptions
        {
            Content = _list,
            Debounce = TimeSpan.Zero,
            ShouldShow = (_, _) => _matches.Count > 0,
            Anchor = _ => _slash,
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
        });
        _provider.Hidden += (_, e) =>
        {
            if (e.Reason is TooltipHideReason.EscapeKey or TooltipHideReason.OutsidePress or TooltipHideReason.Blur)
                End();
        };
        _arrows.PropertyChanged += (_, e) =>
        {
            // The first row brings its group's heading with it.
            if (e.Property == ListNavigation.ActiveItemProperty && _arrows.ActiveIndex == 0)
                _list.ScrollToTop();
        };
        view.Dispatched += OnDispatched;
    }

    public void Update(EditorView view, EditorState previous)
    {
        // With no slash, typing costs nothing here.
        if (_slash is null && !_provider.IsShown)
            return;

        Filter();
        _provider.Update(view, previous);
    }

    /// <summary>Also takes a key that is pressed so soon after the slash that no frame has shown the menu.</summary>
    public bool HandleKey(KeyEventArgs e)
    {
        if (_matches.Count == 0 || e.KeyModifiers != KeyModifiers.None || e.Key is not (Key.Tab or Key.Enter or Key.Escape))
            return false;

        if (e.Key == Key.Escape)
            End();
        else if (!_arrows.InvokeActiveItem())
            Choose(_matches[0]);
        return true;
    }

    public void Dispose()
    {
        _view.Dispatched -= OnDispatched;
        _provider.Dispose();
    }

    private void OnDispatched(object? sender, Transaction transaction)
    {
        if (SlashQuery.TypedBy(transaction) is { } slash)
            _slash = TextAnchor.Of(_view, new SourceRange(slash, slash + 1));
    }

    private void Filter()
    {
        SlashQuery? before = _query;
        _query = _view.IsEditable && _slash?.Range is { } slash ? SlashQuery.At(_view.State, slash.From) : null;
        if (_query is null)
            End();
        if (_query is null || _query.Text == before?.Text)
            return;

        _items ??= [.. _view.Ctx.Get(SlashMenuPlugin.Options).Items(_view.Ctx.GetItems(BuiltInItems.All)).Where(item => item.IsAvailable(_view))];
        _matches = SlashFilter.Apply(_items, _query.Text, _view);
        _list.Show(_matches);
        if (_provider.IsShown)
            _arrows.ActivateFirst();
        _list.ScrollToTop();
    }

    private void End()
    {
        (_slash, _query, _items, _matches) = (null, null, null, []);
        _list.Forget();
        _provider.Hide();
    }

    private void Choose(SlashItem item)
    {
        if (_query?.Range is not { } typed)
            return;

        End();
        _view.InOneUndoStep(() =>
        {
            _view.Dispatch(_view.State.CreateTransaction().Delete(typed.From, typed.To).Select(typed.From));

            // "Bullet list" in a bullet list asks for what is there, not for its removal.
            if (item is not { Action: null, Command: { } command } || !_view.Commands.IsActive(command))
                item.Run(_view);
        });
    }
}
