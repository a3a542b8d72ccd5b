using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>A range that is being tracked, as it stands in one state.</summary>
/// <param name="Range">Where its text is.</param>
/// <param name="Value">What it was tracked with.</param>
public readonly record struct TrackedRange<T>(SourceRange Range, T Value);

/// <summary>
/// Ranges that follow the text, each with a value. Text typed at a range's edge stays outside it. A range goes when all its
/// text is deleted, and comes back with undo. The set is a plugin; its ranges live in each editor's state.
/// </summary>
public sealed class TrackedRanges<T> : IEditorPlugin
{
    private readonly PluginKey<TrackingState<T>> _key;
    private readonly MetaKey<TrackingRequests<T>> _requests;

    /// <param name="name">What errors and the inspector call it.</param>
    public TrackedRanges(string name)
    {
        _key = new PluginKey<TrackingState<T>>(name);
        _requests = new MetaKey<TrackingRequests<T>>(name);
        Meta = new PluginMeta(name, "EditorTooltips.Core", "Tracked ranges");
    }

    /// <inheritdoc />
    public PluginMeta Meta { get; }

    /// <summary>How the text of a range is drawn; null leaves it as it is. Default: nothing is drawn.</summary>
    public Func<T, TextStyle?>? Style { get; init; }

    /// <summary>The ranges that overlap a range or meet it at an edge, by their starts.</summary>
    public IReadOnlyList<TrackedRange<T>> In(EditorState state, SourceRange range) =>
        [.. RangesOf(state).Touching(range).Select(entry => new TrackedRange<T>(entry.Range, entry.Item.Value))];

    /// <summary>Every range, by their starts.</summary>
    public IReadOnlyList<TrackedRange<T>> All(EditorState state) => In(state, new SourceRange(0, int.MaxValue));

    /// <summary>Where the first range with this value is; null if none is tracked, or its text is deleted.</summary>
    public SourceRange? Find(EditorState state, T value) => RangesOf(state)
        .Touching(new SourceRange(0, int.MaxValue))
        .Where(entry => EqualityComparer<T>.Default.Equals(entry.Item.Value, value))
        .Select(entry => (SourceRange?)entry.Range)
        .FirstOrDefault();

    /// <inheritdoc />
    public void Prepare(Ctx ctx)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        ctx.Add(EditorSlices.PluginSpecs, new PluginSpec
        {
            Key = _key,
            State = new StateField<TrackingState<T>>(_ => new TrackingState<T>(), (transaction, state, _) => Apply(transaction, state)),
            Props = Style is null ? null : new EditorProps { Decorations = Decorate },
        });
    }

    internal TrackingRequests<T> RequestsOf(Transaction transaction)
    {
        if (_key.GetState(transaction.Before) is null)
            throw new InvalidOperationException($"The editor does not use the tracked ranges '{_key}'. Call editor.Use with them first.");

        if (!transaction.TryGetMeta(_requests, out TrackingRequests<T>? requests))
            transaction.SetMeta(_requests, requests = new TrackingRequests<T>(this));
        return requests;
    }

    private TrackingState<T> Apply(Transaction transaction, TrackingState<T> state)
    {
        state = state.After(transaction, this);
        return transaction.TryGetMeta(_requests, out TrackingRequests<T>? requests) ? requests.ApplyTo(state, transaction.Log) : state;
    }

    private RangeList<Tracked<T>> RangesOf(EditorState state) => _key.GetState(state)?.Ranges ?? default;

    private void Decorate(LineDecorations line)
    {
        foreach ((SourceRange range, Tracked<T> item) in RangesOf(line.View.State).Touching(line.Range))
        {
            if (Style!(item.Value) is { } style)
                line.Style(range, style);
        }
    }
}
