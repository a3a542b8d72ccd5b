using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Threading;
using Avalonia.VisualTree;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Paste;

/// <summary>
/// A short message at the edge of the editor that is further from the caret. It goes by itself, or when it is pressed.
/// </summary>
internal sealed class Notice(EditorView view)
{
    private static readonly TimeSpan Duration = TimeSpan.FromSeconds(8);

    private Panel? _shown;
    private ITimer? _timer;

    public void Show(string message)
    {
        Hide();
        if (view.IsClosed || AdornerLayer.GetAdornerLayer(view.Control) is not { } layer)
            return;

        var panel = new Panel { Children = { Box(message) } };
        AdornerLayer.SetAdornedElement(panel, view.Control);
        AdornerLayer.SetIsClipEnabled(panel, false);
        layer.Children.Add(_shown = panel);
        _timer = view.Time.CreateTimer(
            _ => Dispatcher.UIThread.Post(HideIfStillShown), null, Duration, Timeout.InfiniteTimeSpan);

        void HideIfStillShown()
        {
            if (_shown == panel)
                Hide();
        }
    }

    public void Hide()
    {
        _timer?.Dispose();
        _shown?.GetVisualParent<Panel>()?.Children.Remove(_shown);
        (_shown, _timer) = (null, null);
    }

    private Border Box(string message)
    {
        int caret = view.State.Selection.Head;
        bool isCaretLow = view.GetRects(new SourceRange(caret, caret)) is [var row, ..]
            && row.Center.Y > view.Control.Bounds.Height / 2;
        var text = new TextBlock
        {
            Text = message,
            TextWrapping = TextWrapping.Wrap,
            FontSize = view.Resolve(PasteTheme.FontSize),
            Foreground = view.Resolve(PasteTheme.NoticeForeground),
        };
        AutomationProperties.SetLiveSetting(text, AutomationLiveSetting.Assertive);
        var box = new Border
        {
            Classes = { "paste-notice" },
            Child = text,
            Background = view.Resolve(PasteTheme.NoticeBackground),
            CornerRadius = view.Resolve(PasteTheme.CornerRadius),
            Padding = view.Resolve(PasteTheme.NoticePadding),
            Margin = view.Resolve(PasteTheme.NoticePadding),
            HorizontalAlignment = HorizontalAlignment.Center,
            VerticalAlignment = isCaretLow ? VerticalAlignment.Top : VerticalAlignment.Bottom,
        };
        box.PointerPressed += (_, _) => Hide();
        return box;
    }
}
