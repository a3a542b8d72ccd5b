namespace EditorTooltips.Documents;

/// <summary>What a mark does at the next typed character.</summary>
public enum MarkIntent
{
    /// <summary>A span starts with it.</summary>
    Start,

    /// <summary>The span before the caret grows over it, and over the spaces between.</summary>
    Extend,

    /// <summary>The span that the caret stepped out of stays closed, even if it has to be spelled differently for that.</summary>
    End,
}

/// <summary>A mark that waits for the next typed character. Markdown cannot write an empty span, so this is kept outside the source.</summary>
/// <param name="Mark">Which one.</param>
/// <param name="Intent">What it will do.</param>
public readonly record struct WaitingMark(MarkType Mark, MarkIntent Intent);
