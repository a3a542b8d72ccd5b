using Avalonia.Controls;
using Avalonia.Utilities;

namespace EditorTooltips;

/// <summary>Disposes a control's editor when the last window that it was in closes. The window holds it weakly, so a control that was thrown away is collected.</summary>
internal sealed class WindowWatch(MarkdownEditor owner) : IWeakEventSubscriber<EventArgs>
{
    private static readonly WeakEvent<TopLevel, EventArgs> Closed = WeakEvent.Register<TopLevel>((window, handler) => window.Closed += handler, (window, handler) => window.Closed -= handler);

    private TopLevel? _window;

    public void Follow(TopLevel? window)
    {
        if (_window is not null)
            Closed.Unsubscribe(_window, this);
        if ((_window = window) is not null)
            Closed.Subscribe(_window, this);
    }

    public void OnEvent(object? sender, WeakEvent ev, EventArgs e)
    {
        Follow(null);
        _ = owner.DisposeAsync().AsTask();
    }
}
