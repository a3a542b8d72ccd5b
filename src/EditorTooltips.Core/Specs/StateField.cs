namespace EditorTooltips;

/// <summary>How a plugin's state starts and changes. See <see cref="StateField{T}"/>.</summary>
public abstract class StateField
{
    private protected StateField()
    {
    }

    internal abstract object? First(EditorState state);

    internal abstract object? Next(Transaction transaction, object? value, EditorState state);
}

/// <summary>How a plugin's state starts and changes. Keep the value immutable.</summary>
/// <param name="init">The first value.</param>
/// <param name="apply">
/// The next value, from the transaction, the old value and the new state, which so far holds the states of earlier plugins only.
/// </param>
public sealed class StateField<T>(Func<EditorState, T> init, Func<Transaction, T, EditorState, T> apply) : StateField
{
    internal override object? First(EditorState state) => init(state);

    internal override object? Next(Transaction transaction, object? value, EditorState state) => apply(transaction, value is T old ? old : default!, state);
}
