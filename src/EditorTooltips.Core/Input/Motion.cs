namespace EditorTooltips;

/// <summary>The ways in which keys move the caret. Left and right are as seen on the screen.</summary>
internal enum Motion
{
    Left,
    Right,
    WordLeft,
    WordRight,
    Up,
    Down,
    PageUp,
    PageDown,
    RowStart,
    RowEnd,
    ParagraphStart,
    ParagraphEnd,
    DocumentStart,
    DocumentEnd,
}
