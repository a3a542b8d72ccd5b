using System.Collections.Immutable;
using System.Runtime.ExceptionServices;

namespace EditorTooltips.Hosting;

internal abstract class Slice(SliceKey key, Ctx owner)
{
    public SliceKey Key { get; } = key;

    public Ctx Owner { get; } = owner;

    public bool IsSet { get; protected set; }
}

internal sealed class Slice<T>(SliceKey<T> key, Ctx owner) : Slice(key, owner)
{
    private ImmutableArray<Action<T>> _subscribers = [];

    public T Value { get; private set; } = key.DefaultValue;

    public void Update<TArgument>(TArgument argument, Func<T, TArgument, T> update)
    {
        lock (this)
        {
            T next = update(Value, argument);
            bool same = EqualityComparer<T>.Default.Equals(Value, next);
            Value = next;
            IsSet = true;
            if (same)
                return;
        }

        Announce();
    }

    public void Subscribe(Action<T> subscriber) => ImmutableInterlocked.Update(ref _subscribers, static (list, added) => list.Add(added), subscriber);

    public void Unsubscribe(Action<T> subscriber) => ImmutableInterlocked.Update(ref _subscribers, static (list, gone) => list.Remove(gone), subscriber);

    /// <summary>Every subscriber hears before what any of them threw goes on to the caller.</summary>
    private void Announce()
    {
        List<Exception>? errors = null;
        foreach (Action<T> subscriber in _subscribers)
        {
            try
            {
                // An earlier subscriber may have ended this one, or set a newer value.
                if (_subscribers.Contains(subscriber))
                    subscriber(Value);
            }
            catch (Exception error)
            {
                (errors ??= []).Add(error);
            }
        }

        if (errors is not null)
            ExceptionDispatchInfo.Throw(errors.Count == 1 ? errors[0] : new AggregateException(errors));
    }
}
