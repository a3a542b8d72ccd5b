using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Suggestions;

/// <summary>Asks for the items of the latest query, and drops the answers to earlier ones.</summary>
/// <param name="view">The editor.</param>
/// <param name="options">Has the function to ask.</param>
/// <param name="pluginName">Who failed, if that throws.</param>
/// <param name="show">Gets the rows, or none and perhaps a message.</param>
internal sealed class SuggestionSearch(
    EditorView view, SuggestionOptions options, string pluginName, Action<IReadOnlyList<Suggestion>, ThemeResource<string>?> show) : IDisposable
{
    /// <summary>An answer that comes sooner needs no message, which would only flash.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(250);

    private readonly DelayedAction _debounce = new();
    private readonly DelayedAction _waiting = new();
    private CancellationTokenSource? _asking;

    public bool IsPending => _asking is not null;

    /// <param name="query">Without the trigger.</param>
    /// <param name="hasRows">Whether an earlier answer shows, which then stays until this one comes.</param>
    public void Start(string query, bool hasRows)
    {
        Cancel();
        CancellationToken cancellation = (_asking = new CancellationTokenSource()).Token;
        if (!hasRows && !_waiting.IsPending)
            _waiting.Start(view.Time, Patience, () => show([], SuggestionWords.Searching));
        _debounce.Start(view.Time, options.Debounce, () => Ask(query, cancellation));
    }

    /// <summary>Ends the search that is under way. Another can be started.</summary>
    public void Dispose()
    {
        _waiting.Cancel();
        Cancel();
    }

    private void Cancel()
    {
        _debounce.Cancel();
        (CancellationTokenSource? asking, _asking) = (_asking, null);
        try
        {
            asking?.Cancel();
        }
        catch (AggregateException error)
        {
            view.Report(pluginName, "cancelling a search", error);
        }
    }

    private async void Ask(string query, CancellationToken cancellation)
    {
        try
        {
            IEnumerable<Suggestion> items = await options.Items(query, cancellation);
            if (!cancellation.IsCancellationRequested)
                Answer([.. items.Take(options.MaxItems)], null);
        }
        catch (Exception error)
        {
            // Whatever ends a search that nobody wants any more is of no interest.
            if (cancellation.IsCancellationRequested)
                return;

            Answer([], SuggestionWords.Failed);
            view.Report(pluginName, $"searching for '{query}'", error);
        }
    }

    private void Answer(IReadOnlyList<Suggestion> items, ThemeResource<string>? message)
    {
        _asking = null;
        _waiting.Cancel();
        show(items, message);
    }
}
