using Avalonia;
using Avalonia.Controls;
using EditorTooltips.Documents;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Spelling;

/// <summary>
/// Keeps the list of the misspelt words in sight. A key only moves that list; the checking is done later, on another
/// thread.
/// </summary>
internal sealed class Checker : IDisposable
{
    /// <summary>Some lines beyond the edges, so that a short scroll finds them checked.</summary>
    private const int Margin = 1000;

    private static readonly TimeSpan Delay = TimeSpan.FromMilliseconds(300);
    private static readonly TextStyle Wavy =
        new() { Underline = true, UnderlineStyle = UnderlineStyle.Wavy, UnderlineBrush = SpellingTheme.Underline };

    private readonly EditorView _view;
    private readonly SpellingDictionary _dictionary;
    private readonly DelayedAction _waiting = new();
    private readonly HashSet<string> _ignored = [];
    private List<Word> _wrong = [];
    private (MarkdownDocument Document, SourceRange Range)? _checked;

    // Not null while a check is under way.
    private List<ChangeSet>? _editsMeanwhile;
    private int? _typingAt;
    private bool _isStopped;

    public Checker(EditorView view, SpellingDictionary dictionary)
    {
        (_view, _dictionary) = (view, dictionary);
        view.Dispatched += OnDispatched;
        view.LayoutChanged += OnLayoutChanged;
        view.Control.EffectiveViewportChanged += OnLayoutChanged;
    }

    /// <summary>The underlined word that touches an offset.</summary>
    public Word? At(int offset) =>
        _wrong.Find(word => word.Range.Touches(offset) && IsUnderlined(word));

    public void Decorate(LineDecorations line)
    {
        foreach (Word word in _wrong)
        {
            if (word.Range.Overlaps(line.Range) && IsUnderlined(word))
                line.Style(word.Range, Wavy);
        }
    }

    public void Ignore(string word)
    {
        _ignored.Add(word);
        _view.InvalidateDecorations();
    }

    public void Schedule()
    {
        if (!_waiting.IsPending && _editsMeanwhile is null && !_isStopped)
            _waiting.Start(_view.Time, Delay, Check);
    }

    public void Dispose()
    {
        _isStopped = true;
        _waiting.Cancel();
        _view.Dispatched -= OnDispatched;
        _view.LayoutChanged -= OnLayoutChanged;
        _view.Control.EffectiveViewportChanged -= OnLayoutChanged;
    }

    /// <summary>A word that an edit touches may be another now, and loses its line until the next check.</summary>
    private static List<Word> Follow(List<Word> words, ChangeSet changes) =>
    [
        .. words.Where(word => changes.Touching(word.Range).IsEmpty)
            .Select(word => word with { Range = changes.Map(word.Range)!.Value }),
    ];

    /// <summary>A word that is still being typed is not wrong yet.</summary>
    private bool IsUnderlined(Word word) =>
        _view.IsEditable && word.Range.To != _typingAt && !_ignored.Contains(word.Text)
            && !_dictionary.IsAdded(word.Text);

    private void OnLayoutChanged(object? sender, EventArgs e) => Schedule();

    private void OnDispatched(object? sender, Transaction transaction)
    {
        bool isTyping = transaction.History == HistoryMode.Typing;
        bool staysTyping = _typingAt is not null && !transaction.SetsSelection;
        _typingAt = isTyping || staysTyping ? transaction.Selection.Head : null;
        if (!transaction.ChangesText)
            return;

        _wrong = Follow(_wrong, transaction.Changes);
        _editsMeanwhile?.Add(transaction.Changes);
    }

    /// <summary>An editor as tall as its text is cut by its window, and not by a viewport of its own.</summary>
    private SourceRange? RangeInSight()
    {
        Control control = _view.Control;
        if (TopLevel.GetTopLevel(control) is not { } window || window.TransformToVisual(control) is not { } toEditor)
            return null;

        Rect seen = new Rect(window.Bounds.Size).TransformToAABB(toEditor).Intersect(new Rect(control.Bounds.Size));
        if (seen.Height <= 0 || _view.GetOffsetAt(seen.TopLeft) is not { } top
            || _view.GetOffsetAt(seen.BottomRight) is not { } bottom)
            return null;
        return new SourceRange(Math.Max(0, Math.Min(top, bottom) - Margin), Math.Min(_view.State.Document.Length, Math.Max(top, bottom) + Margin));
    }

    private async void Check()
    {
        MarkdownDocument document = _view.State.Document;
        if (!_view.IsEditable || RangeInSight() is not { } range || _checked == (document, range))
            return;

        _checked = (document, range);
        List<ChangeSet> edits = _editsMeanwhile = [];
        try
        {
            List<Word> wrong = await Task.Run(
                () => Prose.WordsIn(document, range).Where(word => !_dictionary.Knows(word.Text)).ToList());
            _wrong = edits.Aggregate(wrong, Follow);
        }
        catch (Exception error)
        {
            // A dictionary that cannot be read would fail again at every key.
            _isStopped = true;
            _view.Report(nameof(SpellingPlugin), "checking the text", error);
        }

        _editsMeanwhile = null;
        _view.InvalidateDecorations();
        Schedule();
    }
}
