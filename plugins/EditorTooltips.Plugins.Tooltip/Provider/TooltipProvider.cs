using Avalonia.Controls;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Hosting;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>Shows a control by the selection, a range or a virtual element. It is a plugin view: return it from <see cref="PluginSpec.View"/>.</summary>
public sealed class TooltipProvider : IPluginView
{
    private readonly TooltipProviderOptions _options;
    private TooltipSession? _session;
    private Action? _earlyShow;
    private bool _isDisposed;

    /// <summary>A hidden tooltip. It learns its editor from its first update.</summary>
    public TooltipProvider(TooltipProviderOptions options)
    {
        _options = options ?? throw new ArgumentNullException(nameof(options));
        if (options.Content.Parent is not null)
            throw new ArgumentException("The content already has a parent. Make new content for each tooltip and each editor.", nameof(options));

        Element = options.Content is TextBlock { Background: null } text ? OnSurface(text) : options.Content;
    }

    /// <summary>Raised once each time that it appears, when it has been placed.</summary>
    public event EventHandler? Shown;

    /// <summary>Raised once each time that it goes, also when that is only for a while.</summary>
    public event EventHandler<TooltipHiddenEventArgs>? Hidden;

    /// <summary>What floats: the content, or the surface that bare text was put on.</summary>
    public Control Element { get; }

    /// <summary>Whether it is on the screen.</summary>
    public bool IsShown { get; private set; }

    /// <summary>Whether the focus is in the editor, the tooltip or one of the tooltip's drop-downs.</summary>
    public bool HasFocus => _session?.HasFocus == true;

    /// <summary>Where its anchor's text is now; null while it is closed, or anchored to something else.</summary>
    public SourceRange? Range => _session?.Range;

    /// <summary>Asks the rule again: after the debounce while hidden, and in this frame while shown. The editor calls it.</summary>
    public void Update(EditorView view, EditorState previous)
    {
        ArgumentNullException.ThrowIfNull(view);
        if (_isDisposed)
            return;

        _session ??= new TooltipSession(view, _options, Element, hiddenBy => OnShownChanged(view, hiddenBy));
        if (_session.View != view)
            throw new InvalidOperationException("The tooltip belongs to another editor. Make a provider for each view.");

        _session.Update(previous);
        (Action? show, _earlyShow) = (_earlyShow, null);
        show?.Invoke();
    }

    /// <summary>Shows it now, until <see cref="Hide"/>, Escape, a blur, or a later change of selection, text or editability that the rule rejects.</summary>
    /// <param name="anchor">Default: the options' anchor, or else the selection.</param>
    public void Show(IVirtualElement? anchor = null) => WhenLive(session => session.Show(anchor));

    /// <summary>Shows it by a range, which moves with edits and closes it when deleted.</summary>
    public void Show(SourceRange range) => WhenLive(session => session.Show(TextAnchor.Of(session.View, range)));

    /// <summary>Hides it and cancels what is pending. The rule is next asked when the selection or the text changes.</summary>
    public void Hide()
    {
        _earlyShow = null;
        _session?.Dismiss(TooltipHideReason.Programmatic);
    }

    /// <summary>Hides it, cancels what is pending and removes the element.</summary>
    public void Dispose()
    {
        (TooltipSession? session, _session, _isDisposed) = (_session, null, true);
        session?.Dispose();
        if (Element != _options.Content)
            ((Decorator)Element).Child = null;
    }

    private static FloatingSurface OnSurface(TextBlock text)
    {
        var surface = new FloatingSurface { Classes = { "tip" }, Child = text };
        FloatingTheme.TipPadding.Bind(surface, Decorator.PaddingProperty);
        return surface;
    }

    private void WhenLive(Action<TooltipSession> show)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (_session is null)
            _earlyShow = () => WhenLive(show);
        else
            show(_session);
    }

    private void OnShownChanged(EditorView view, TooltipHideReason? hiddenBy)
    {
        IsShown = hiddenBy is null;
        if (hiddenBy is { } reason)
            Listeners.Raise(Hidden, this, new TooltipHiddenEventArgs(reason), error => Report("hearing that it hid", error));
        else
            Listeners.Raise(Shown, this, error => Report("hearing that it showed", error));

        void Report(string activity, Exception error) => view.Report("A tooltip's handler", activity, error);
    }
}
