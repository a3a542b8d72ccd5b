using Avalonia.Controls;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Paste;

/// <summary>
/// Keeps the places of what is still on its way. They are only drawn, so neither the text nor its history knows of
/// them.
/// </summary>
internal sealed class Placeholders : IDisposable
{
    private readonly EditorView _view;
    private readonly List<Placeholder> _waiting = [];

    public Placeholders(EditorView view)
    {
        _view = view;
        view.Dispatched += OnDispatched;
    }

    /// <summary>
    /// Holds a range while some work runs, and gives its result with where the range is then. Null if the document has
    /// gone.
    /// </summary>
    public async Task<(T Result, SourceRange Range)?> HoldAsync<T>(
        SourceRange range, ThemeResource<string> label, Func<CancellationToken, Task<T>> work)
    {
        using var cancellation = new CancellationTokenSource();
        var placeholder = new Placeholder(label, cancellation) { Range = range };
        _waiting.Add(placeholder);
        _view.InvalidateDecorations();
        try
        {
            T result = await work(cancellation.Token).WaitAsync(cancellation.Token);
            return cancellation.IsCancellationRequested || !_view.IsEditable ? null : (result, placeholder.Range);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
        finally
        {
            _waiting.Remove(placeholder);
            _view.InvalidateDecorations();
        }
    }

    public void Decorate(LineDecorations line)
    {
        foreach (Placeholder placeholder in _waiting)
        {
            int end = placeholder.Range.To;
            if (line.Range.Touches(end))
                line.Replace(new SourceRange(end, end), new Chip(_view.Resolve(placeholder.Label)));
        }
    }

    public void Dispose()
    {
        _view.Dispatched -= OnDispatched;
        CancelAll();
    }

    private void CancelAll()
    {
        Placeholder[] all = [.. _waiting];
        _waiting.Clear();
        foreach (Placeholder placeholder in all)
            placeholder.Cancellation.Cancel();
    }

    private void OnDispatched(object? sender, Transaction transaction)
    {
        if (transaction.History == HistoryMode.Reset)
            CancelAll();
        foreach (Placeholder placeholder in _waiting)
            placeholder.Follow(transaction.Changes);
    }

    private sealed record Placeholder(ThemeResource<string> Label, CancellationTokenSource Cancellation)
    {
        /// <summary>What is to be replaced. It stays until then, so that a failure loses nothing.</summary>
        public SourceRange Range { get; set; }

        /// <summary>
        /// What is typed at it goes after it. Once its text has been edited, that text is no longer replaced.
        /// </summary>
        public void Follow(ChangeSet changes)
        {
            bool isEdited = changes.Any(change => change.From < Range.To && change.To > Range.From);
            int from = changes.Map(Range.From, Range.IsEmpty || isEdited ? Bias.Before : Bias.After);
            Range = new SourceRange(from, isEdited ? from : from + Range.Length);
        }
    }

    private sealed record Chip(string Text) : Widget
    {
        protected override Control Create(EditorView view)
        {
            var text = new TextBlock
            {
                Text = Text,
                FontSize = view.Resolve(PasteTheme.FontSize),
                Foreground = view.Resolve(EditorTheme.Muted),
            };
            var chip = new Border
            {
                Classes = { "paste-placeholder" },
                Child = text,
                Background = view.Resolve(PasteTheme.PlaceholderBackground),
                CornerRadius = view.Resolve(PasteTheme.CornerRadius),
                Padding = view.Resolve(PasteTheme.PlaceholderPadding),
            };
            TextBlock.SetBaselineOffset(chip, chip.Padding.Top + text.FontSize);
            return chip;
        }
    }
}
