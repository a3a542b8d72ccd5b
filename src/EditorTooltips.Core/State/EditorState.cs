using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>What the first state is made from.</summary>
/// <param name="Document">The parsed default value.</param>
/// <param name="Selection">A caret at the start.</param>
public sealed record EditorStateOptions(MarkdownDocument Document, TextSelection Selection);

/// <summary>The document, the selection and each plugin's state at one moment. It never changes; a transaction leads to the next.</summary>
public sealed class EditorState
{
    private readonly object?[] _values;
    private readonly Action<PluginException> _report;
    private int _known;

    private EditorState(MarkdownDocument document, TextSelection selection, IReadOnlyList<PluginSpec> plugins, Action<PluginException> report)
    {
        Document = document;
        Selection = selection;
        Plugins = plugins;
        _values = new object?[plugins.Count];
        _report = report;
    }

    /// <summary>The text and its syntax tree.</summary>
    public MarkdownDocument Document { get; }

    /// <summary>Offsets into the source, markup included.</summary>
    public TextSelection Selection { get; }

    /// <summary>The marks that wait for the next typed character. Any other edit, or a move of the caret, clears them.</summary>
    public IReadOnlyList<WaitingMark> WaitingMarks { get; private init; } = [];

    internal IReadOnlyList<PluginSpec> Plugins { get; }

    /// <summary>Starts a change of this state. Nothing happens until it is dispatched.</summary>
    public Transaction CreateTransaction() => new(this);

    /// <summary>The state after a transaction, without showing it. <see cref="EditorView.Dispatch(Transaction)"/> does both.</summary>
    /// <exception cref="InvalidOperationException">The transaction was made for another state.</exception>
    public EditorState Apply(Transaction transaction)
    {
        ArgumentNullException.ThrowIfNull(transaction);
        if (transaction.Before != this)
            throw new InvalidOperationException("The transaction was made for an older state. Make it from the view's current State.");

        var next = new EditorState(transaction.Document, transaction.Selection, Plugins, _report) { WaitingMarks = transaction.WaitingMarks };
        next.Fill((spec, field, index) => field.Next(transaction, _values[index], next), index => _values[index]);
        return next;
    }

    internal static EditorState Create(EditorStateOptions options, IReadOnlyList<PluginSpec> plugins, Action<PluginException> report)
    {
        Transaction.ThrowIfOutside(options.Selection, options.Document.Length);
        return new EditorState(options.Document, options.Selection, [], report).With(options.Document, plugins);
    }

    /// <summary>The same text under another schema or other plugins. Those that stay keep their states.</summary>
    internal EditorState With(MarkdownDocument document, IReadOnlyList<PluginSpec> plugins)
    {
        if (plugins.Where(spec => spec.Key is not null).GroupBy(spec => spec.Key).FirstOrDefault(same => same.Count() > 1) is { } twice)
            throw new InvalidOperationException($"Two plugin specs have the key '{twice.Key}'.");

        var next = new EditorState(document, Selection, plugins, _report);
        next.Fill((spec, field, _) => IndexOf(old => old.State == field && old.Key == spec.Key) is >= 0 and var kept ? _values[kept] : field.First(next), _ => null);
        return next;
    }

    internal bool TryGetValue(PluginKey key, out object? value)
    {
        int index = _known - 1;
        while (index >= 0 && Plugins[index].Key != key)
            index--;
        value = index < 0 ? null : _values[index];
        return index >= 0;
    }

    private int IndexOf(Func<PluginSpec, bool> matches) => Plugins.Index().Where(entry => matches(entry.Item)).Select(entry => entry.Index).DefaultIfEmpty(-1).First();

    private void Fill(Func<PluginSpec, StateField, int, object?> compute, Func<int, object?> fallback)
    {
        for (; _known < _values.Length; _known++)
        {
            PluginSpec spec = Plugins[_known];
            try
            {
                _values[_known] = spec.State is { } field ? compute(spec, field, _known) : null;
            }
            catch (Exception error)
            {
                _values[_known] = fallback(_known);
                _report(new PluginException(spec.Name, "computing its state", error));
            }
        }
    }
}
