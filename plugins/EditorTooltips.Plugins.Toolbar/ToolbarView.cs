using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Threading;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Toolbar;

/// <summary>One editor's toolbar: a tooltip whose content is a <see cref="ButtonRow"/>.</summary>
internal sealed class ToolbarView : IPluginView
{
    private const int Priority = 100;

    /// <summary>The same resource in the form that the view remembers. Looking it up would search every theme at each selection.</summary>
    private static readonly ThemeResource<double> EdgePadding = new(ToolbarTheme.EdgePadding.Key, ToolbarTheme.EdgePadding.Light);

    private readonly EditorView _view;
    private readonly ToolbarOptions _options;
    private readonly TooltipProvider _provider;
    private readonly ButtonRow _row;
    private readonly FloatingSingleton _hints;
    private readonly ListNavigation _arrows = new() { Orientation = Orientation.Horizontal, Loop = true, ActivatesOnHover = false };
    private (object? Source, ToolbarItem[] All) _items;
    private DispatcherOperation? _preparing;
    private Insets _sidePadding;

    public ToolbarView(EditorView view, ToolbarOptions options)
    {
        (_view, _options) = (view, options);
        _hints = new FloatingSingleton { ShowDelay = options.HintDelay, Handle = { Arrow = null, Offset = 10 } };
        _hints.HideOn = [.. _hints.HideOn, InputElement.PointerPressedEvent];
        _row = new ButtonRow(view, _hints);
        _row.KeyDown += OnKeyDown;
        _provider = new TooltipProvider(new TooltipProviderOptions
        {
            Content = _row,
            Debounce = options.Debounce,
            ShouldShow = (_, _) => _provider!.HasFocus && HasWork,
            Refresh = (_, _) => Refresh(),
            Group = TooltipGroups.Selection,
            Priority = Priority,
            Interactions = [_arrows, new RoleInteraction { Role = FloatingRole.Toolbar }],
            Position = new TooltipPosition
            {
                Middleware =
                [
                    Middleware.Inline(),
                    Middleware.Offset(OffsetAt),
                    Middleware.Flip(new() { CrossAxis = FlipCrossAxis.Never, FallbackStrategy = FlipFallback.InitialPlacement }),
                    Middleware.Shift(_ => new() { CrossAxis = true, Padding = _sidePadding }),
                    Middleware.Size(_ => new() { Padding = _sidePadding, Apply = Fit }),
                ],
            },
        });
    }

    public bool HasWork => _view.State.HasSelectedText() && Array.Exists(Offered, IsAvailable);

    private ToolbarItem[] Offered => _view.UsesTouch ? [.. BuiltInItems.Clipboard, .. Items] : Items;

    private ToolbarItem[] Items
    {
        get
        {
            object source = _view.Ctx.Get(EditorSlices.PluginSpecs);
            if (source != _items.Source)
                _items = (source, [.. _options.Items([.. _view.Ctx.GetItems(BuiltInItems.All).GroupBy(item => item.Group).SelectMany(group => group)])]);
            return _items.All;
        }
    }

    public bool Enter()
    {
        _provider.Show();
        if (_provider.IsShown)
            _arrows.ActivateFirst();
        return _provider.IsShown;
    }

    public void Update(EditorView view, EditorState previous)
    {
        _provider.Update(view, previous);
        if (_preparing is null && view.HasFocus && view.State.HasSelectedText())
            _preparing = Dispatcher.UIThread.InvokeAsync(Prepare, DispatcherPriority.Background);
    }

    public void Dispose()
    {
        _preparing?.Abort();
        _hints.Dispose();
        _provider.Dispose();
    }

    /// <summary>Making the buttons takes several frames' time. The first selection's debounce, or its drag, has that to spare.</summary>
    private void Prepare()
    {
        if (_row.Parent is not null || OverlayLayer.GetOverlayLayer(_view.Control) is not { } overlay)
            return;

        try
        {
            Refresh();
            overlay.Children.Add(_row);
            _row.Measure(Size.Infinity);
        }
        catch (Exception)
        {
            // An item that fails here fails again when the toolbar shows, and is reported then.
        }
        finally
        {
            overlay.Children.Remove(_row);
        }
    }

    private void Refresh()
    {
        double room = _view.Resolve(EdgePadding);
        _sidePadding = new Insets(Left: room, Right: room);
        AutomationProperties.SetName(_row, _view.Resolve(ToolbarWords.Name));
        _row.SetButtonSize(_view.UsesTouch ? _view.Resolve(EditorTheme.FingerSize) : null);
        _row.Show(Array.FindAll(Offered, IsAvailable));
    }

    private bool IsAvailable(ToolbarItem item) => item.IsAvailable(_view);

    /// <summary>Below a finger's selection hang its handles.</summary>
    private OffsetOptions OffsetAt(MiddlewareState state) => _view.UsesTouch && state.Placement.GetSide() == Side.Bottom
        ? new OffsetOptions(_view.Resolve(EditorTheme.FingerSize))
        : _options.Offset;

    private void Fit(MiddlewareState state, SizeData room)
    {
        _row.Fit(room.AvailableWidth);

        // On the side away from the text.
        _hints.Handle.Placement = state.Placement;
    }

    private void OnKeyDown(object? sender, KeyEventArgs e)
    {
        if (e.Key == Key.Tab)
            e.Handled = _view.Focus();
        else if ((e.KeyModifiers & ~KeyModifiers.Shift) != KeyModifiers.None)
            e.Handled = _view.Keymap.Handle(e);
    }
}
