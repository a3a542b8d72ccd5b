namespace EditorTooltips.Plugins.Tooltip;

/// <summary>Why a tooltip went.</summary>
public enum TooltipHideReason
{
    /// <summary>Code hid or disposed it.</summary>
    Programmatic,

    /// <summary>Its rule no longer holds, or the pointer left what it hovered.</summary>
    Rejected,

    /// <summary>Escape was pressed.</summary>
    EscapeKey,

    /// <summary>The pointer was pressed elsewhere, with <see cref="TooltipProviderOptions.ClosesOnOutsidePress"/>.</summary>
    OutsidePress,

    /// <summary>The focus left the editor and the tooltip, or the editor left the screen.</summary>
    Blur,

    /// <summary>Its anchor's text was deleted.</summary>
    AnchorDeleted,

    /// <summary>Its anchor scrolled out of sight. It returns with it.</summary>
    OutOfSight,

    /// <summary>Another of its group shows. It returns after that.</summary>
    Yielded,

    /// <summary>The pointer is selecting, or an input method is composing. It may return afterwards.</summary>
    Busy,
}

/// <summary>A tooltip went.</summary>
public sealed class TooltipHiddenEventArgs(TooltipHideReason reason) : EventArgs
{
    /// <summary>The cause.</summary>
    public TooltipHideReason Reason => reason;
}
