using Avalonia;
using Avalonia.Input;
using Avalonia.Layout;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Spelling;

/// <summary>
/// One editor's spell checking: the checker, and a tooltip for the word that is hovered, right-clicked or asked about
/// by key.
/// </summary>
internal sealed class SpellingView : IPluginView
{
    private const int MostCorrections = 4;
    private const int Priority = 120;
    private const double Gap = 6;

    private readonly EditorView _view;
    private readonly SpellingDictionary _dictionary;
    private readonly CorrectionBar _bar;
    private readonly TooltipProvider _provider;
    private readonly HandlerScope _handlers = new();
    private readonly ListNavigation _arrows =
        new() { Orientation = Orientation.Horizontal, Loop = true, ActivatesOnHover = false };

    public SpellingView(EditorView view, SpellingDictionary dictionary)
    {
        (_view, _dictionary) = (view, dictionary);
        Checker = new Checker(view, dictionary);
        _bar = new CorrectionBar(view);
        _bar.KeyDown += (_, e) => e.Handled = e.Key == Key.Tab && view.Focus();
        _provider = new TooltipProvider(new TooltipProviderOptions
        {
            Content = _bar,
            Debounce = TimeSpan.FromMilliseconds(400),
            Hover = new TooltipHover(FindAsync),
            Group = TooltipGroups.Selection,
            Priority = Priority,
            ClosesOnOutsidePress = true,
            Offset = Gap,
            Shift = new ShiftOptions { Padding = Gap },
            Position = new TooltipPosition { Placement = Placement.Bottom },
            Interactions = [_arrows, new RoleInteraction { Role = FloatingRole.Toolbar }],
        });

        dictionary.WordAdded += OnWordAdded;
        _handlers.Defer(() => dictionary.WordAdded -= OnWordAdded);
        _handlers.Before(view.Control, InputElement.ContextRequestedEvent, OnContextRequested);
    }

    public Checker Checker { get; }

    public Word? WordAtCaret => _view.State.Selection is { IsEmpty: true, Head: var caret } ? Checker.At(caret) : null;

    public bool EnterAtCaret()
    {
        Enter(WordAtCaret!);
        return true;
    }

    public void Update(EditorView view, EditorState previous)
    {
        Checker.Schedule();
        if (_provider.Range is { } range && Checker.At(range.From)?.Range != range)
            _provider.Hide();
        _provider.Update(view, previous);
    }

    public void Dispose()
    {
        _handlers.Dispose();
        Checker.Dispose();
        _provider.Dispose();
    }

    private void OnWordAdded(object? sender, string word) => _view.InvalidateDecorations();

    /// <summary>With text selected, the menu is wanted for Cut and Copy.</summary>
    private void OnContextRequested(ContextRequestedEventArgs e)
    {
        int? offset =
            e.TryGetPosition(_view.Control, out Point point) ? _view.GetCharacterAt(point) : _view.State.Selection.Head;
        if (e.Handled || !_view.State.Selection.IsEmpty || offset is null || Checker.At(offset.Value) is not { } word)
            return;

        e.Handled = true;
        Enter(word);
    }

    /// <summary>A link has a preview of its own, and a selection its toolbar.</summary>
    private async ValueTask<HoverTarget?> FindAsync(EditorView view, int offset, CancellationToken cancellation)
    {
        bool isTaken =
            !view.State.Selection.IsEmpty || view.State.Document.NodesAt(offset).Any(node => node.Type == Nodes.Link);
        if (isTaken || Checker.At(offset) is not { } word || !word.Range.Contains(offset))
            return null;

        string[] corrections = await CorrectAsync(word, cancellation);
        return new HoverTarget(word.Range, () => Offer(word.Text, corrections));
    }

    private Task<string[]> CorrectAsync(Word word, CancellationToken cancellation) =>
        Task.Run(() => _dictionary.Correct(word.Text, MostCorrections, cancellation), cancellation);

    private async void Enter(Word word)
    {
        EditorState asked = _view.State;
        try
        {
            string[] corrections = await CorrectAsync(word, CancellationToken.None);
            if (_handlers.IsDisposed || _view.State.Document != asked.Document
                || _view.State.Selection != asked.Selection)
                return;

            Offer(word.Text, corrections);
            _provider.Show(word.Range);
            if (_provider.IsShown)
                _arrows.ActivateFirst();
        }
        catch (Exception error)
        {
            _view.Report(nameof(SpellingPlugin), "finding corrections", error);
        }
    }

    private void Offer(string word, string[] corrections) => _bar.Show(
        corrections,
        correct: correction => Act(range => Replace(range, correction)),
        ignore: () => Act(_ => Checker.Ignore(word)),
        add: () => Act(_ => _dictionary.Add(word)));

    private void Act(Action<SourceRange> act)
    {
        if (_provider.Range is not { } range)
            return;

        _provider.Hide();
        try
        {
            act(range);
        }
        catch (Exception error)
        {
            _view.Report(nameof(SpellingPlugin), "acting on a word", error);
        }
    }

    /// <summary>
    /// The word may run across a mark's edge, so this is done as typing is. A caret elsewhere stays there.
    /// </summary>
    private void Replace(SourceRange word, string correction)
    {
        TextSelection selection = _view.State.Selection;
        Transaction edit = _view.State.CreateTransaction().Select(word.From, word.To).ReplaceSelection(correction);
        _view.Dispatch(
            word.Touches(selection.Head) ? edit : edit.Select(edit.Map(selection.Anchor), edit.Map(selection.Head)));
    }
}
