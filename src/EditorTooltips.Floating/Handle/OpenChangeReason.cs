namespace EditorTooltips.Floating;

/// <summary>Why a box opened or closed.</summary>
public enum OpenChangeReason
{
    /// <summary>Code or a binding asked.</summary>
    Programmatic,

    /// <summary>The pointer came or went.</summary>
    Hover,

    /// <summary>The reference gained or lost the focus.</summary>
    Focus,

    /// <summary>The reference was clicked, or Enter or Space was pressed on it.</summary>
    Click,

    /// <summary>A context menu was asked for, by pointer or key.</summary>
    ContextMenu,

    /// <summary>Escape was pressed.</summary>
    EscapeKey,

    /// <summary>The pointer was pressed outside the box, its children and its reference.</summary>
    OutsidePress,

    /// <summary>The pointer was pressed on the reference.</summary>
    ReferencePress,

    /// <summary>Something around the reference scrolled.</summary>
    AncestorScroll,

    /// <summary>An arrow key entered or left a list.</summary>
    ListNavigation,

    /// <summary>The focus left a box that is not modal.</summary>
    FocusOut,

    /// <summary>The box that this one is nested in closed.</summary>
    ParentClosed,

    /// <summary>The reference left the visual tree or became invisible.</summary>
    ReferenceRemoved,
}

/// <summary>A box opened or closed.</summary>
public sealed class OpenChangedEventArgs(bool isOpen, OpenChangeReason reason) : EventArgs
{
    /// <summary>The new state.</summary>
    public bool IsOpen => isOpen;

    /// <summary>The cause.</summary>
    public OpenChangeReason Reason => reason;
}
