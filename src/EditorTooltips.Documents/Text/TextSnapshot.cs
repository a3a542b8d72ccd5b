using System.Text;

namespace EditorTooltips.Documents;

/// <summary>An immutable text. An edited copy shares everything with it but the edit.</summary>
public sealed class TextSnapshot
{
    // Typed characters are merged into pieces up to this long, so that typing does not add a piece a key.
    private const int ShortPiece = 64;

    // Many edits close together are cheaper as one copy than as two pieces each, now and at every later read.
    private const int ManyEdits = 64;
    private const int DenseSpacing = 1024;

    private readonly Rope<Piece>? _pieces;
    private WeakReference<string>? _whole;

    /// <summary>Wraps a string without copying it.</summary>
    public TextSnapshot(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        _pieces = text.Length == 0 ? null : Rope<Piece>.Of(new Piece(text.AsMemory()));
    }

    private TextSnapshot(Rope<Piece>? pieces) => _pieces = pieces;

    /// <summary>The number of UTF-16 code units.</summary>
    public int Length => _pieces?.Length ?? 0;

    /// <summary>One code unit. To read many, <see cref="GetText(int, int)"/> is faster.</summary>
    public char this[int offset]
    {
        get
        {
            Check(offset, offset + 1);
            return From(offset).Span[0];
        }
    }

    /// <summary>The source between two offsets.</summary>
    public string GetText(int from, int to)
    {
        Check(from, to);
        if (from == to)
            return "";
        ReadOnlyMemory<char> first = From(from);
        return first.Length >= to - from
            ? first[..(to - from)].ToString()
            : string.Create(to - from, (Text: this, From: from), static (target, state) => state.Text.CopyTo(state.From, target));
    }

    /// <summary>The source of a range.</summary>
    public string GetText(SourceRange range) => GetText(range.From, range.To);

    /// <summary>The line at an offset, without its ending: LF, CRLF or CR. The middle of a CRLF belongs to the line that it ends.</summary>
    public SourceRange LineAt(int offset)
    {
        Check(offset, offset);
        if (offset < Length && CharAt(offset) == '\n' && CharAt(offset - 1) == '\r')
            offset--;

        int from = offset;
        while (from > 0)
        {
            (Piece piece, int start) = _pieces!.At(from - 1);
            int found = piece.Text.Span[..(from - start)].LastIndexOfAny('\n', '\r');
            from = start + found + 1;
            if (found >= 0)
                break;
        }

        int to = offset;
        while (to < Length)
        {
            ReadOnlySpan<char> rest = From(to).Span;
            int found = rest.IndexOfAny('\n', '\r');
            to += found < 0 ? rest.Length : found;
            if (found >= 0)
                break;
        }

        return new SourceRange(from, to);
    }

    /// <summary>The text after a change.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An edit lies past the end.</exception>
    public TextSnapshot Apply(ChangeSet changes)
    {
        ArgumentNullException.ThrowIfNull(changes);
        if (changes.Count > ManyEdits && changes[^1].To - changes[0].From < (long)changes.Count * DenseSpacing)
            return Apply(AsOneEdit(changes));

        TextSnapshot text = this;
        for (int i = changes.Count - 1; i >= 0; i--)
            text = text.Apply(changes[i]);
        return text;
    }

    /// <summary>The whole text, which is copied unless it was never edited. Callers share the copy until it is collected.</summary>
    public override string ToString()
    {
        if (_whole is null || !_whole.TryGetTarget(out string? whole))
            _whole = new WeakReference<string>(whole = GetText(0, Length));
        return whole;
    }

    /// <summary>Like the indexer, but a line feed outside the text.</summary>
    internal char CharAt(int offset) => offset < 0 || offset >= Length ? '\n' : From(offset).Span[0];

    /// <summary>Where the next line starts, given the end of one.</summary>
    internal int SkipLineEnding(int lineEnd) =>
        Math.Min(Length, lineEnd + (CharAt(lineEnd) == '\r' && CharAt(lineEnd + 1) == '\n' ? 2 : 1));

    internal void CopyTo(int from, Span<char> target)
    {
        while (!target.IsEmpty)
        {
            ReadOnlySpan<char> piece = From(from).Span;
            int count = Math.Min(piece.Length, target.Length);
            piece[..count].CopyTo(target);
            target = target[count..];
            from += count;
        }
    }

    internal void Check(int from, int to)
    {
        if (from < 0 || to < from || to > Length)
            throw new ArgumentOutOfRangeException(nameof(from), $"The range {from}..{to} is not within the text, whose length is {Length}.");
    }

    private ReadOnlyMemory<char> From(int offset)
    {
        (Piece piece, int start) = _pieces!.At(offset);
        return piece.Text[(offset - start)..];
    }

    private TextEdit AsOneEdit(ChangeSet changes)
    {
        var text = new StringBuilder();
        int position = changes[0].From;
        foreach (TextEdit edit in changes)
        {
            text.Append(GetText(position, edit.From)).Append(edit.Text);
            position = edit.To;
        }

        return new TextEdit(changes[0].From, position, text.ToString());
    }

    private TextSnapshot Apply(TextEdit edit)
    {
        Check(edit.From, edit.To);
        if (_pieces is null)
            return new TextSnapshot(edit.Text);

        (Piece first, int firstStart) = _pieces.At(Math.Max(0, edit.From - 1));
        (Piece last, int lastStart) = _pieces.At(Math.Max(0, edit.To - 1));
        ReadOnlyMemory<char> before = first.Text[..(edit.From - firstStart)], middle = edit.Text.AsMemory();
        if (before.Length + middle.Length <= ShortPiece)
            (before, middle) = (default, string.Concat(before.Span, middle.Span).AsMemory());

        Span<Piece> pieces = [new(before), new(middle), new(last.Text[(edit.To - lastStart)..])];
        int count = 0;
        foreach (Piece piece in pieces)
        {
            if (piece.Length > 0)
                pieces[count++] = piece;
        }

        return new TextSnapshot(_pieces.Replace(firstStart, lastStart + last.Length, pieces[..count]));
    }

    private readonly record struct Piece(ReadOnlyMemory<char> Text) : IRopeItem
    {
        public int Length => Text.Length;

        public ulong Flags => 0;
    }
}
