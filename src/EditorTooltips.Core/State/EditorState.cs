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
    private int _computed;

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
        next.ComputeValues(
            compute: (field, index) => field.Next(transaction, _values[index], next),
            onFailure: index => _values[index]);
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
        ThrowIfKeysRepeat(plugins);
        var next = new EditorState(document, Selection, plugins, _report);
        next.ComputeValues(
            compute: (field, index) => TryGetKeptValue(plugins[index], out object? kept) ? kept : field.First(next),
            onFailure: _ => null);
        return next;
    }

    /// <summary>While the values are being computed, only those of earlier plugins are found.</summary>
    internal bool TryGetValue(PluginKey key, out object? value)
    {
        int index = _computed - 1;
        while (index >= 0 && Plugins[index].Key != key)
            index--;
        value = index < 0 ? null : _values[index];
        return index >= 0;
    }

    private static void ThrowIfKeysRepeat(IReadOnlyList<PluginSpec> plugins)
    {
        HashSet<PluginKey> seen = [];
        foreach (PluginSpec spec in plugins)
        {
            if (spec.Key is { } key && !seen.Add(key))
                throw new InvalidOperationException($"Two plugin specs have the key '{key}'.");
        }
    }

    private bool TryGetKeptValue(PluginSpec spec, out object? value)
    {
        for (int index = 0; index < Plugins.Count; index++)
        {
            if (Plugins[index].State == spec.State && Plugins[index].Key == spec.Key)
            {
                value = _values[index];
                return true;
            }
        }

        value = null;
        return false;
    }

    /// <summary>Computes each plugin's value in order. Both functions get the plugin's index.</summary>
    private void ComputeValues(Func<StateField, int, object?> compute, Func<int, object?> onFailure)
    {
        for (; _computed < _values.Length; _computed++)
        {
            PluginSpec spec = Plugins[_computed];
            try
            {
                _values[_computed] = spec.State is { } field ? compute(field, _computed) : null;
            }
            catch (Exception error)
            {
                _values[_computed] = onFailure(_computed);
                _report(new PluginException(spec.Name, "computing its state", error));
            }
        }
    }
}
