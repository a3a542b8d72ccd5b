using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>
/// Knows which line the mouse is level with. That holds on the way to a tool, and is forgotten when a key is pressed.
/// </summary>
internal sealed class PointerSpot : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(300);

    private readonly EditorView _view;
    private readonly DelayedAction _leaving = new();
    private TopLevel? _window;

    public PointerSpot(EditorView view)
    {
        _view = view;
        view.Control.AddHandler(InputElement.PointerMovedEvent, OnMoved, handledEventsToo: true);
        view.Control.PointerExited += OnExited;
        view.Dispatched += OnDispatched;
    }

    public event Action? Changed;

    /// <summary>Null while the mouse is elsewhere.</summary>
    public int? Offset { get; private set; }

    /// <summary>The tools on which the mouse does not count as gone.</summary>
    public List<Control> Tools { get; } = [];

    public void Dispose()
    {
        _view.Control.RemoveHandler(InputElement.PointerMovedEvent, OnMoved);
        _view.Control.PointerExited -= OnExited;
        _view.Dispatched -= OnDispatched;
        Changed = null;
        Forget();
    }

    private void OnMoved(object? sender, PointerEventArgs e)
    {
        _leaving.Cancel();
        Point point = e.GetPosition(_view.Control);
        bool isHovering = e.Pointer.Type != PointerType.Touch && !e.Properties.IsLeftButtonPressed;
        if (!isHovering || _view.GetOffsetAt(point) is not { } offset || offset == Offset)
            return;
        Offset = offset;
        Changed?.Invoke();

        // The latest tunnelling handler runs first, so a tool that has just appeared goes before it could take an
        // Escape for itself.
        _window?.RemoveHandler(InputElement.KeyDownEvent, OnKeyDown);
        _window = TopLevel.GetTopLevel(_view.Control);
        _window?.AddHandler(InputElement.KeyDownEvent, OnKeyDown, RoutingStrategies.Tunnel);
    }

    private void OnExited(object? sender, PointerEventArgs e) => ForgetLater();

    private void ForgetLater() => _leaving.Start(_view.Time, Grace, () =>
    {
        if (Tools.Exists(tool => tool.IsPointerOver))
            ForgetLater();
        else
            Forget();
    });

    private void OnKeyDown(object? sender, KeyEventArgs e) => Forget();

    private void OnDispatched(object? sender, Transaction transaction)
    {
        // Nothing may be shown or hidden during a dispatch. The tools ask again in the update that follows.
        if (transaction.ChangesText)
            Offset = null;
    }

    private void Forget()
    {
        _leaving.Cancel();
        _window?.RemoveHandler(InputElement.KeyDownEvent, OnKeyDown);
        (_window, Offset) = (null, null);
        Changed?.Invoke();
    }
}
