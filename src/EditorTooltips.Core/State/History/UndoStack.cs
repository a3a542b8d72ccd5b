using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>The steps of undo, or those of redo. The top one always applies to the current text, and does something.</summary>
internal sealed class UndoStack
{
    private readonly List<(UndoStep Step, long Bytes)> _steps = [];
    private long _bytes;

    public UndoStep? Top => _steps.Count > 0 ? _steps[^1].Step : null;

    public void Clear()
    {
        _steps.Clear();
        _bytes = 0;
    }

    public UndoStep Pop()
    {
        UndoStep step = Take();
        SettleTop();
        return step;
    }

    /// <summary>Adds a step, or joins it to the one that has its owner.</summary>
    /// <param name="step">Takes back the edit that has just been made.</param>
    /// <param name="text">After that edit.</param>
    public void Push(UndoStep step, TextSnapshot text)
    {
        if (DepthOf(step.Owner) is not { } depth)
        {
            Put(step);
            return;
        }

        // The new edit sinks beneath those made since its owner's last one.
        Stack<UndoStep> passed = [];
        for (int count = 0; count < depth; count++)
        {
            (UndoStep raised, step) = UndoStep.Swap(step, Take(), text);
            passed.Push(raised);
            text = text.Apply(raised.Changes);
        }

        Put(step.Then(Take()));
        PutAll(passed);
    }

    /// <summary>Brings an owner's step to the top. False if it has none that still does something.</summary>
    public bool Raise(object owner, TextSnapshot text)
    {
        if (DepthOf(owner) is not { } depth)
            return false;

        Stack<(UndoStep Step, TextSnapshot Text)> above = [];
        for (int count = 0; count < depth; count++)
        {
            UndoStep later = Take();
            above.Push((later, text));
            text = text.Apply(later.Changes);
        }

        UndoStep rising = Take();
        foreach ((UndoStep later, TextSnapshot itsText) in above)
        {
            (rising, UndoStep lowered) = UndoStep.Swap(later, rising, itsText);
            Put(lowered);
        }

        PutAll([rising]);
        return Top?.Owner == owner;
    }

    /// <summary>Moves the steps over an edit that they must leave alone.</summary>
    public void PassOver(ChangeSet edit)
    {
        HandToTop(edit);
        SettleTop();
    }

    public void Trim(UndoLimit limit)
    {
        int dropped = 0;
        while (_steps.Count - dropped > 1 && (_steps.Count - dropped > limit.Steps || _bytes > limit.Bytes))
            _bytes -= _steps[dropped++].Bytes;
        _steps.RemoveRange(0, dropped);
    }

    private int? DepthOf(object? owner)
    {
        int index = owner is null ? -1 : _steps.FindLastIndex(entry => entry.Step.Owner == owner);
        return index < 0 ? null : _steps.Count - 1 - index;
    }

    private void Put(UndoStep step)
    {
        long bytes = step.CountBytes();
        _steps.Add((step, bytes));
        _bytes += bytes;
    }

    private void PutAll(IEnumerable<UndoStep> steps)
    {
        foreach (UndoStep step in steps)
            Put(step);
        SettleTop();
    }

    /// <summary>Removes the top step, moved over the edits that it has skipped. The next one inherits those.</summary>
    private UndoStep Take()
    {
        (UndoStep step, long bytes) = _steps[^1];
        _steps.RemoveAt(_steps.Count - 1);
        _bytes -= bytes;
        if (step.Skipped.IsEmpty)
            return step;

        (UndoStep moved, ChangeSet beneath) = step.Over(step.Skipped);
        HandToTop(beneath);
        return moved;
    }

    private void HandToTop(ChangeSet edit)
    {
        if (Top is { } top)
            _steps[^1] = (top with { Skipped = top.Skipped.Then(edit) }, _steps[^1].Bytes);
    }

    /// <summary>A step whose text someone else has deleted has nothing left to do, and must not cost the user a key.</summary>
    private void SettleTop()
    {
        while (Top is { } top && (!top.Skipped.IsEmpty || top.Changes.IsEmpty))
        {
            UndoStep step = Take();
            if (!step.Changes.IsEmpty)
                Put(step);
        }
    }
}
