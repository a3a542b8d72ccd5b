using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Media;
using EditorTooltips.Documents;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Links;

/// <summary>A link's address, and the buttons that apply to it.</summary>
internal sealed class LinkBar : DockPanel
{
    private const string OpenIcon = "M14 4.5h5.5V10M19.5 4.5L11.5 12.5M17.5 14v3A2.5 2.5 0 0 1 15 19.5H7A2.5 2.5 0 0 1 4.5 17V9A2.5 2.5 0 0 1 7 6.5h3";
    private const string CopyIcon = "M11 9h6.5A2 2 0 0 1 19.5 11v6.5A2 2 0 0 1 17.5 19.5H11A2 2 0 0 1 9 17.5V11A2 2 0 0 1 11 9ZM5 14.5C4.7 14.2 4.5 13.7 4.5 13V6.5A2 2 0 0 1 6.5 4.5H13C13.7 4.5 14.2 4.7 14.5 5";
    private const string CopiedIcon = "M5.5 12.5l4 4l9-9";
    private const string EditIcon = "M4.5 19.5l0.9-4.2L15.6 5.1A2.33 2.33 0 0 1 18.9 8.4L8.7 18.6ZM14 6.8l3.2 3.2";
    private const string RemoveIcon = "M11 6.8l1.4-1.4A4.38 4.38 0 0 1 18.6 11.6L17.2 13M13 17.2l-1.4 1.4A4.38 4.38 0 0 1 5.4 12.4L6.8 11M5 5l2.5 2.5M16.5 16.5L19 19";

    private readonly EditorView _view;
    private readonly TextBlock _address = new() { VerticalAlignment = VerticalAlignment.Center, TextWrapping = TextWrapping.Wrap, FlowDirection = FlowDirection.LeftToRight };

    public LinkBar(EditorView view)
    {
        _view = view;
        var hints = new FloatingSingleton { ShowDelay = TimeSpan.FromMilliseconds(400), Handle = { Arrow = null } };
        hints.HideOn = [.. hints.HideOn, InputElement.PointerPressedEvent];
        Tip.SetSingleton(this, hints);
        LinkTheme.Padding.Bind(_address, TextBlock.PaddingProperty);
        FloatingTheme.Accent.Bind(_address, TextBlock.ForegroundProperty);
        var buttons = new StackPanel { Orientation = Orientation.Horizontal, VerticalAlignment = VerticalAlignment.Top, Children = { Open, Copy, Edit, Remove }, [DockProperty] = Dock.Right };
        Children.AddRange([buttons, _address]);
    }

    public Button Open { get; } = ButtonOf(OpenIcon);

    public Button Copy { get; } = ButtonOf(CopyIcon);

    public Button Edit { get; } = ButtonOf(EditIcon);

    public Button Remove { get; } = ButtonOf(RemoveIcon);

    public void Show(SyntaxNode link)
    {
        bool isFootnote = link.Type == Nodes.FootnoteReference;
        _address.Text = isFootnote ? _view.Resolve(LinkWords.Footnote, LinkAddress.Display(link.Info ?? "")) : LinkAddress.Display(LinkNodes.AddressOf(link));
        Offer(Open, LinkWords.Open, true);
        Offer(Copy, LinkWords.Copy, !isFootnote);
        Offer(Edit, LinkWords.Edit, !isFootnote && _view.IsEditable);
        Offer(Remove, LinkWords.Remove, !isFootnote && _view.IsEditable && link.LinkKind != LinkKind.Bare);
    }

    public void ShowCopied(bool copied)
    {
        Copy.Content = new FloatingIcon(copied ? CopiedIcon : CopyIcon);
        AutomationProperties.SetItemStatus(Copy, copied ? _view.Resolve(LinkWords.Copied) : null);
    }

    private static FloatingButton ButtonOf(string icon) => new() { Content = new FloatingIcon(icon), IsTabStop = false };

    private void Offer(Button button, ThemeResource<string> words, bool offered)
    {
        if (!offered && button.IsFocused)
            Open.Focus(NavigationMethod.Directional);
        button.IsVisible = offered;
        AutomationProperties.SetName(button, _view.Resolve(words));
        Tip.SetContent(button, _view.Resolve(words));
    }
}
