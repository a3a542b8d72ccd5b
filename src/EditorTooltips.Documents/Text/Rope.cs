namespace EditorTooltips.Documents;

/// <summary>Something that covers a stretch of text in a <see cref="Rope{T}"/>.</summary>
internal interface IRopeItem
{
    int Length { get; }

    /// <summary>Bits that the rope can search for without visiting every item.</summary>
    ulong Flags { get; }
}

/// <summary>A persistent balanced sequence, addressed by text offset. Null is the empty one.</summary>
internal sealed class Rope<T>
    where T : IRopeItem
{
    private readonly Rope<T>? _left;
    private readonly Rope<T>? _right;
    private readonly T _item;
    private readonly int _height;
    private readonly ulong _flags;

    private Rope(Rope<T>? left, T item, Rope<T>? right)
    {
        (_left, _item, _right) = (left, item, right);
        _height = Math.Max(HeightOf(left), HeightOf(right)) + 1;
        _flags = (left?._flags ?? 0) | item.Flags | (right?._flags ?? 0);
        Length = ItemStart + item.Length + (right?.Length ?? 0);
    }

    public int Length { get; }

    private int ItemStart => _left?.Length ?? 0;

    public static Rope<T>? Of(params ReadOnlySpan<T> items)
    {
        int middle = items.Length / 2;
        return items.IsEmpty ? null : new(Of(items[..middle]), items[middle], Of(items[(middle + 1)..]));
    }

    /// <summary>The item that holds an offset, or the last one at the very end.</summary>
    public (T Item, int Start) At(int offset)
    {
        int origin = 0;
        for (Rope<T> node = this; ;)
        {
            int start = origin + node.ItemStart;
            if (offset < start && node._left is not null)
                node = node._left;
            else if (offset >= start + node._item.Length && node._right is not null)
                (origin, node) = (start + node._item.Length, node._right);
            else
                return (node._item, start);
        }
    }

    /// <summary>The first item that starts at or after an offset and has one of the flags.</summary>
    public (T Item, int Start)? Next(int offset, ulong flags, int origin = 0)
    {
        if ((_flags & flags) == 0)
            return null;
        int start = origin + ItemStart;
        if (offset < start && _left?.Next(offset, flags, origin) is { } found)
            return found;
        return offset <= start && (_item.Flags & flags) != 0 ? (_item, start) : _right?.Next(offset, flags, start + _item.Length);
    }

    /// <summary>The last item that starts before an offset and has one of the flags.</summary>
    public (T Item, int Start)? Previous(int offset, ulong flags, int origin = 0)
    {
        if ((_flags & flags) == 0)
            return null;
        int start = origin + ItemStart;
        if (start < offset && _right?.Previous(offset, flags, start + _item.Length) is { } found)
            return found;
        return start < offset && (_item.Flags & flags) != 0 ? (_item, start) : _left?.Previous(offset, flags, origin);
    }

    /// <summary>Replaces the items between two offsets, both of which are at an item's edge.</summary>
    public Rope<T>? Replace(int from, int to, params ReadOnlySpan<T> items)
    {
        if (items.IsEmpty)
        {
            if (from == 0)
                return After(this, to);
            (T previous, int start) = At(from - 1);
            return Replace(start, to, previous);
        }

        if (items.Length > 1 || from == to)
            return items.Length == 1
                ? Join(Before(this, from), items[0], After(this, to))
                : Join(Join(Before(this, from), items[0], Of(items[1..^1])), items[^1], After(this, to));

        // Descending first copies one path instead of two.
        int end = ItemStart + _item.Length;
        if (to <= ItemStart)
            return Join(_left!.Replace(from, to, items), _item, _right);
        return from >= end
            ? Join(_left, _item, _right!.Replace(from - end, to - end, items))
            : Join(Before(_left, from), items[0], After(_right, to - end));
    }

    private static int HeightOf(Rope<T>? rope) => rope?._height ?? 0;

    private static Rope<T>? Before(Rope<T>? rope, int offset)
    {
        if (rope is null || offset <= 0)
            return null;
        if (offset >= rope.Length)
            return rope;
        return offset <= rope.ItemStart
            ? Before(rope._left, offset)
            : Join(rope._left, rope._item, Before(rope._right, offset - rope.ItemStart - rope._item.Length));
    }

    private static Rope<T>? After(Rope<T>? rope, int offset)
    {
        if (rope is null || offset >= rope.Length)
            return null;
        if (offset <= 0)
            return rope;
        return offset <= rope.ItemStart
            ? Join(After(rope._left, offset), rope._item, rope._right)
            : After(rope._right, offset - rope.ItemStart - rope._item.Length);
    }

    private static Rope<T> Join(Rope<T>? left, T item, Rope<T>? right)
    {
        if (HeightOf(left) > HeightOf(right) + 1)
            return Balance(left!._left, left._item, Join(left._right, item, right));
        return HeightOf(right) > HeightOf(left) + 1
            ? Balance(Join(left, item, right!._left), right._item, right._right)
            : new(left, item, right);
    }

    private static Rope<T> Balance(Rope<T>? left, T item, Rope<T>? right)
    {
        if (HeightOf(left) > HeightOf(right) + 1)
        {
            return left!._right is { } inner && inner._height > HeightOf(left._left)
                ? new(new(left._left, left._item, inner._left), inner._item, new(inner._right, item, right))
                : new(left._left, left._item, new(left._right, item, right));
        }

        if (HeightOf(right) > HeightOf(left) + 1)
        {
            return right!._left is { } inner && inner._height > HeightOf(right._right)
                ? new(new(left, item, inner._left), inner._item, new(inner._right, right._item, right._right))
                : new(new(left, item, right._left), right._item, right._right);
        }

        return new(left, item, right);
    }
}
