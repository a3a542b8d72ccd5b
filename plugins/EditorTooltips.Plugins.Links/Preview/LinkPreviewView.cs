using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Input.Platform;
using Avalonia.Layout;
using Avalonia.Threading;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Links;

/// <summary>One editor's link preview: a tooltip for the link under the pointer or at the caret.</summary>
internal sealed class LinkPreviewView : IPluginView
{
    private const double Gap = 6;
    private const double EdgePadding = 8;

    private readonly EditorView _view;
    private readonly LinkBar _bar;
    private readonly CardView _card = new();
    private readonly PreviewLayout _layout;
    private readonly FloatingSurface _surface;
    private readonly CardSearch _cards;
    private readonly TooltipProvider _provider;
    private readonly ListNavigation _arrows = new() { Orientation = Orientation.Horizontal, Loop = true, ActivatesOnHover = false };
    private (string Address, SyntaxType Type)? _searched;
    private bool _isPinned;
    private bool _isTyping;

    public LinkPreviewView(EditorView view, WebAccess web, Action<SyntaxNode> edit)
    {
        (_view, _bar) = (view, new LinkBar(view));
        _surface = new FloatingSurface { Child = _layout = new PreviewLayout(_bar, _card), Classes = { "link-preview" } };
        _cards = new CardSearch(view, web, (card, picture) => _card.Show(card, picture, view));
        _provider = new TooltipProvider(new TooltipProviderOptions
        {
            Content = _surface,
            Debounce = view.Ctx.Get(LinkPlugin.Options).Delay,
            Hover = new TooltipHover((_, offset) => Previewed(LinkNodes.At(view.State.Document, offset))?.Range),
            ShouldShow = (_, _) => IsWantedAtCaret(),
            Anchor = _ => TextAnchor.Of(view, LinkNodes.AtCaret(view.State)!.Range),
            Refresh = (_, _) => Refresh(),
            Group = TooltipGroups.Selection,
            ClosesOnOutsidePress = true,
            Interactions = [_arrows, new RoleInteraction { Role = FloatingRole.Toolbar }],
            Position = new TooltipPosition
            {
                Placement = Placement.Bottom,
                Middleware =
                [
                    Middleware.Inline(),
                    Middleware.Offset(Gap),
                    Middleware.Flip(_ => new() { CrossAxis = FlipCrossAxis.Never, Padding = RoomForCard }),
                    Middleware.Shift(new() { Padding = EdgePadding }),
                    Middleware.Size(new() { Padding = EdgePadding, Apply = Fit }),
                ],
            },
        });
        _provider.Shown += (_, _) => Refresh();
        _provider.Hidden += (_, _) => Forget();
        _surface.KeyDown += (_, e) => e.Handled = e.Key == Key.Tab && view.Focus();
        OnClick(_bar.Open, link => Open(link));
        OnClick(_bar.Copy, link => Start("copying an address", () => CopyAsync(link)));
        OnClick(_bar.Edit, edit);
        OnClick(_bar.Remove, Remove);
    }

    public SyntaxNode? LinkAtCaret => Previewed(LinkNodes.AtCaret(_view.State));

    private SyntaxNode? Link => LinkNodes.At(_view.State.Document, _provider.Range);

    /// <summary>The side is chosen as if the tallest card were there already, so that it never flips when one arrives.</summary>
    private double RoomForCard => LinkTheme.CardHeight.Resolve(_view.Control) - _layout.CardHeight;

    public void Update(EditorView view, EditorState previous)
    {
        _isTyping = previous.Document.Text != view.State.Document.Text || (_isTyping && previous.Selection == view.State.Selection);

        // An address that is typed under a resting pointer must not be fetched at each key.
        if (_searched is { Address: var address } && previous.Document != view.State.Document && (Link is not { } link || LinkNodes.AddressOf(link) != address))
            _provider.Hide();
        _provider.Update(view, previous);
    }

    public bool Enter()
    {
        Pin(LinkNodes.AtCaret(_view.State)!);
        if (_provider.IsShown)
            _arrows.ActivateFirst();
        return _provider.IsShown;
    }

    /// <summary>A tap at a link's edge puts the caret outside it, and still asks for its preview. The release is never taken.</summary>
    public bool NoteRelease(PointerReleasedEventArgs e)
    {
        MarkdownDocument document = _view.State.Document;
        int? offset = e.Pointer.Type == PointerType.Touch ? _view.GetCharacterAt(e.GetPosition(_view.Control)) : null;
        if (offset is { } at && Previewed(LinkNodes.At(document, at)) is { } link)
            Dispatcher.UIThread.Post(() => PinIfTapped(link));
        return false;
    }

    public bool Open(SyntaxNode link)
    {
        var anchor = TextAnchor.Of(_view, link.Range);
        Start("opening a link", async () =>
        {
            if (await LinkOpener.OpenAsync(_view, link) is not { } refusal)
            {
                _provider.Hide();
            }
            else if (!_view.IsClosed && Previewed(LinkNodes.At(_view.State.Document, anchor.Range)) is { } still)
            {
                if (!_provider.IsShown || Link != still)
                    Pin(still);
                _cards.Dispose();
                _card.Show(new LinkCard { Problem = refusal }, null, _view);
            }
        });
        return true;
    }

    public void Dispose()
    {
        _cards.Dispose();
        _provider.Dispose();
    }

    /// <summary>Not while the link is being typed: it would be in the way, and would ask for a card at each key.</summary>
    private bool IsWantedAtCaret() => !_isTyping && _provider.HasFocus && LinkAtCaret is { } link && (!_isPinned || link == Link);

    private SyntaxNode? Previewed(SyntaxNode? link) => link is null || PreviewOptOut.Covers(_view, link) ? null : link;

    private void PinIfTapped(SyntaxNode link)
    {
        EditorState state = _view.State;
        bool isAtLink = state.Document == link.Document && state.Selection.IsEmpty && link.Range.Touches(state.Selection.Head);
        if (isAtLink && !_view.IsClosed)
            Pin(link);
    }

    private void Pin(SyntaxNode link)
    {
        _provider.Show(link.Range);
        _isPinned = _provider.IsShown;
    }

    private void Refresh()
    {
        if (Link is not { } link)
        {
            _provider.Hide();
            return;
        }

        AutomationProperties.SetName(_surface, _view.Resolve(LinkWords.Preview));
        _bar.Show(link);
        if (!_provider.IsShown || _searched == (LinkNodes.AddressOf(link), link.Type))
            return;

        Clear();
        _searched = (LinkNodes.AddressOf(link), link.Type);
        _cards.Start(link);
    }

    private void Forget()
    {
        (_searched, _isPinned) = (null, false);
        Clear();
    }

    private void Clear()
    {
        _cards.Dispose();
        _card.Show(new LinkCard(), null, _view);
        _bar.ShowCopied(false);
    }

    private void Fit(MiddlewareState state, SizeData room)
    {
        _layout.PutCard(above: state.Placement.GetSide() == Side.Top);
        _surface.MaxWidth = Math.Clamp(room.AvailableWidth, 0, LinkTheme.MaxWidth.Resolve(_surface));
        _surface.MaxHeight = Math.Max(room.AvailableHeight, state.Floating.Height - _layout.CardHeight);
    }

    private void OnClick(Button button, Action<SyntaxNode> act) => button.Click += (_, _) =>
    {
        if (Link is { } link)
            act(link);
    };

    private void Remove(SyntaxNode link)
    {
        _provider.Hide();
        if (_view.IsEditable && LinkEdits.Remove(link, _view.State.Selection) is { } edit)
            _view.Dispatch(_view.State.CreateTransaction().Apply(edit));
    }

    private async Task CopyAsync(SyntaxNode link)
    {
        if (TopLevel.GetTopLevel(_view.Control)?.Clipboard is not { } clipboard)
            return;

        await clipboard.SetTextAsync(LinkNodes.AddressOf(link));
        _bar.ShowCopied(_provider.IsShown);
    }

    private async void Start(string activity, Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception error)
        {
            _view.Report(nameof(LinkPlugin), activity, error);
        }
    }
}
