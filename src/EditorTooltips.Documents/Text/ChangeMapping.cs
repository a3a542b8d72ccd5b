namespace EditorTooltips.Documents;

/// <summary>
/// Moves one change over another by walking the original text once. An edit counts as an insertion at its start and a
/// deletion of its range. In either order the result is what neither deleted, with all that either inserted.
/// </summary>
internal sealed class ChangeMapping
{
    private readonly List<TextEdit> _mapped = [];
    private int _inOriginal;
    private int _inTheirs;
    private int _myDeletionEnd;
    private int _theirDeletionEnd;

    public static ChangeSet Run(ChangeSet mine, ChangeSet theirs, Bias bias)
    {
        var walk = new ChangeMapping();
        int next = 0;
        foreach (TextEdit edit in mine)
        {
            while (next < theirs.Count && !GoesFirst(edit, theirs[next], bias))
                walk.PassTheirs(theirs[next++]);
            walk.PassMine(edit);
        }

        while (next < theirs.Count && theirs[next].From < walk._myDeletionEnd)
            walk.PassTheirs(theirs[next++]);
        walk.AdvanceTo(Math.Max(walk._inOriginal, walk._myDeletionEnd));
        return new ChangeSet(walk._mapped);
    }

    /// <summary>What is inserted before a replaced word stays before its replacement, whatever the bias.</summary>
    private static bool GoesFirst(TextEdit mine, TextEdit theirs, Bias bias)
    {
        if (mine.From != theirs.From)
            return mine.From < theirs.From;

        bool onlyInserts = mine.To == mine.From;
        bool theirsOnlyInserts = theirs.To == theirs.From;
        return onlyInserts == theirsOnlyInserts ? bias == Bias.Before : onlyInserts;
    }

    private void PassMine(TextEdit edit)
    {
        AdvanceTo(edit.From);
        Emit(TextEdit.Insert(_inTheirs, edit.Text));
        _myDeletionEnd = edit.To;
    }

    private void PassTheirs(TextEdit edit)
    {
        AdvanceTo(edit.From);
        _inTheirs += edit.Text.Length;
        _theirDeletionEnd = edit.To;
    }

    private void AdvanceTo(int offset)
    {
        int firstKept = Math.Clamp(_theirDeletionEnd, _inOriginal, offset);
        int toDelete = Math.Min(_myDeletionEnd, offset) - firstKept;
        if (toDelete > 0)
            Emit(new TextEdit(_inTheirs, _inTheirs + toDelete, ""));

        _inTheirs += offset - firstKept;
        _inOriginal = offset;
    }

    /// <summary>A deletion joins the edit that it follows, so that a replacement stays one.</summary>
    private void Emit(TextEdit edit)
    {
        if (edit.Text.Length == 0 && _mapped is [.., var last] && last.To == edit.From)
            _mapped[^1] = last with { To = edit.To };
        else
            _mapped.Add(edit);
    }
}
