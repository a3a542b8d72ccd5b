using Avalonia.Controls;
using Avalonia.Input.Platform;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Links;

/// <summary>One editor's link form: a tooltip that only a command opens, and that writes nothing until it is confirmed.</summary>
internal sealed class LinkFormView : IPluginView
{
    private const int Priority = 200;
    private const double Gap = 8;
    private const int OutcomeLength = 80;

    private static readonly TextStyle Marked = new() { Background = LinkTheme.Marked };

    private readonly EditorView _view;
    private readonly Lazy<(LinkForm Form, HeadingSuggestions Suggestions, TooltipProvider Provider)> _parts;
    private LinkDraft? _draft;

    public LinkFormView(EditorView view) => (_view, _parts) = (view, new(Build));

    private LinkForm Form => _parts.Value.Form;

    private TooltipProvider Provider => _parts.Value.Provider;

    public void Update(EditorView view, EditorState previous)
    {
        if (_draft is { IsAlive: false })
            Close();
        else if (_draft is not null)
            Provider.Update(view, previous);
    }

    public void Decorate(LineDecorations line)
    {
        // The selection is marked already.
        if (_draft?.Anchor.Range is { } range && range.Overlaps(line.Range) && range != _view.State.Selection.Range)
            line.Style(range, Marked);
    }

    /// <param name="link">Null to make a link of the selection.</param>
    public bool Open(SyntaxNode? link)
    {
        var draft = new LinkDraft(_view, link);
        if (draft.Anchor.GetClientRects().Count == 0)
        {
            _view.Dispatch(_view.State.CreateTransaction().ScrollIntoView());
            _view.Control.UpdateLayout();
        }

        Form.Prepare(_view);
        (Form.Text.Text, Form.Text.IsEnabled, Form.Address.Text) = (draft.Text, draft.Text is not null, draft.Address);
        _draft = draft;
        ShowOutcome();
        Provider.Update(_view, _view.State);
        Provider.Show(draft.Anchor);
        if (!Provider.IsShown)
        {
            Close();
            return false;
        }

        _view.InvalidateDecorations();
        Form.Address.Focus();
        Form.Address.SelectAll();
        if (draft.Address is null)
            _ = OfferClipboardAsync(draft);
        return true;
    }

    public void Dispose()
    {
        if (!_parts.IsValueCreated)
            return;

        _draft = null;
        _parts.Value.Suggestions.Dispose();
        Provider.Dispose();
    }

    private (LinkForm, HeadingSuggestions, TooltipProvider) Build()
    {
        var form = new LinkForm(Submit);
        var suggestions = new HeadingSuggestions(form.Address, _view);
        var provider = new TooltipProvider(new TooltipProviderOptions
        {
            Content = form,
            ShouldShow = (_, _) => _draft is not null,
            Group = TooltipGroups.Selection,
            Priority = Priority,
            ClosesOnOutsidePress = true,
            StaysInInactiveWindow = true,
            Interactions = [new RoleInteraction { Role = FloatingRole.Dialog }],
            Position = new TooltipPosition
            {
                Placement = Placement.BottomStart,
                Middleware =
                [
                    Middleware.Inline(),
                    Middleware.Offset(Gap),
                    Middleware.Flip(new() { CrossAxis = FlipCrossAxis.Never, FlipAlignment = false }),
                    Middleware.Shift(new() { CrossAxis = true, Padding = Gap }),
                    Middleware.Size(new() { Padding = Gap, Apply = (_, room) => form.MaxWidth = Math.Max(0, room.AvailableWidth) }),
                ],
            },
        });
        provider.Hidden += (_, _) => Close();
        form.Address.PropertyChanged += (_, e) =>
        {
            if (e.Property != TextBox.TextProperty)
                return;
            ShowOutcome();
            suggestions.Refresh();
        };
        return (form, suggestions, provider);
    }

    private void ShowOutcome()
    {
        string address = _draft?.Complete(Form.Address.Text ?? "") ?? "";
        string? outcome = address.Length > 0 ? _view.Resolve(LinkWords.WillWrite, LinkAddress.Display(address, OutcomeLength))
            : _draft?.Address is null ? null
            : _view.Resolve(LinkWords.WillRemove);
        Form.ShowOutcome(outcome, canApply: outcome is not null);
    }

    private void Submit()
    {
        if (_draft is not { } draft || (draft.Complete(Form.Address.Text ?? "") is var address && address.Length == 0 && draft.Address is null))
            return;

        if (draft.Write(Form.Text.Text ?? "", address) is not { } edit)
        {
            Form.ShowOutcome(_view.Resolve(LinkWords.CannotWrite), canApply: true);
            return;
        }

        Close();
        _view.Dispatch(_view.State.CreateTransaction().Apply(edit));
    }

    private void Close()
    {
        if (_draft is null)
            return;

        _draft = null;
        Provider.Hide();
        _view.InvalidateDecorations();
    }

    private async Task OfferClipboardAsync(LinkDraft draft)
    {
        try
        {
            string? copied = TopLevel.GetTopLevel(_view.Control)?.Clipboard is { } clipboard ? (await clipboard.TryGetTextAsync())?.Trim() : null;
            if (_draft != draft || !string.IsNullOrEmpty(Form.Address.Text) || copied is null || !LinkAddress.IsLoneUrl(copied))
                return;

            Form.Address.Text = copied;
            Form.Address.SelectAll();
        }
        catch (Exception error)
        {
            _view.Report(nameof(LinkPlugin), "reading the clipboard", error);
        }
    }
}
