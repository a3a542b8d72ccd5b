namespace EditorTooltips;

/// <summary>Why a transaction replays an undo step.</summary>
internal enum ReplayKind
{
    None,
    Undo,
    Redo,
    Revert,
}
