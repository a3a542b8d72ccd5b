namespace EditorTooltips;

/// <summary>How a transaction's edits enter the undo history.</summary>
public enum HistoryMode
{
    /// <summary>As one step.</summary>
    Step,

    /// <summary>Joined to the step before, if that was typing too, ended where this starts and was less than a second ago.</summary>
    Typing,

    /// <summary>Not at all, and the history is forgotten: this is another document.</summary>
    Reset,

    /// <summary>Not at all: this is someone else's edit, and undo and redo pass over it.</summary>
    Skip,
}
