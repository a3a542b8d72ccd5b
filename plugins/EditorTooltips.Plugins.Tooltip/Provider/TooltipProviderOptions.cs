using Avalonia.Controls;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>What a <see cref="TooltipProvider"/> shows, when and where.</summary>
public sealed record TooltipProviderOptions
{
    /// <summary>A control with no parent. A bare <see cref="TextBlock"/> is put on a <see cref="FloatingSurface"/>; anything else floats as it is.</summary>
    public required Control Content { get; init => field = value ?? throw new ArgumentNullException(nameof(Content)); }

    /// <summary>How long updates, or a hovering pointer, must pause before a hidden tooltip shows. Default: 200 ms; zero means this frame.</summary>
    public TimeSpan Debounce
    {
        get;
        init => field = value >= TimeSpan.Zero ? value : throw new ArgumentOutOfRangeException(nameof(Debounce), value, "A debounce cannot be negative.");
    } = TimeSpan.FromMilliseconds(200);

    /// <summary>
    /// Gets the view and the state before the updates since it was last asked. Default: the editor is editable, the focus is in it or in
    /// the tooltip, and text is selected; with a <see cref="Hover"/>, never. It is not asked during a drag or a composition, or after a blur or Escape.
    /// </summary>
    public Func<EditorView, EditorState, bool>? ShouldShow { get; init; }

    /// <summary>What to sit by, asked whenever <see cref="ShouldShow"/> agrees; null hides. Default: the selection. See <see cref="TextAnchor"/>.</summary>
    public Func<EditorView, IVirtualElement?>? Anchor { get; init; }

    /// <summary>Also shows it for text under a resting pointer, with or without the focus. Default: none.</summary>
    public TooltipHover? Hover { get; init; }

    /// <summary>Brings the content up to date before it is placed, on opening and after each change. It gets the anchor's range, if that is text.</summary>
    public Action<EditorView, SourceRange?>? Refresh { get; init; }

    /// <summary>A number is the gap to the anchor. Default: 0.</summary>
    public OffsetOptions Offset { get; init; }

    /// <summary>Null for no shifting. Default: on both axes, so that with no room on either side it covers its anchor rather than be cut.</summary>
    public ShiftOptions? Shift { get; init; } = new() { CrossAxis = true };

    /// <summary>Runs after offset, flip and shift. Default: none.</summary>
    public IReadOnlyList<IMiddleware?> Middleware { get; init; } = [];

    /// <summary>Placement, strategy and platform. Default: on top.</summary>
    public TooltipPosition Position { get; init; } = new();

    /// <summary>The panel to float in, and so to be clipped by. Default: the window's overlay.</summary>
    public Panel? Root { get; init; }

    /// <summary>An editor's tooltips with the same group show one at a time. Default: none, and it stacks on those that it would overlap.</summary>
    public string? Group { get; init; }

    /// <summary>In a group the highest shows, and among equals the latest. The others return when it closes. Default: 0.</summary>
    public int Priority { get; init; }

    /// <summary>Whether a press anywhere else closes it, as suits a form. Default: false.</summary>
    public bool ClosesOnOutsidePress { get; init; }

    /// <summary>Whether it stays open while the user is in another window, as suits a form. Default: false, and that is a blur.</summary>
    public bool StaysInInactiveWindow { get; init; }

    /// <summary>More behaviour from the floating layer, such as a role or list navigation. Default: none.</summary>
    public IReadOnlyList<Interaction> Interactions { get; init; } = [];

    /// <summary>Null for none. Default: it fades in where it will stay, and goes at once.</summary>
    public FloatingTransition? Transition { get; init; } = new() { Distance = 0, CloseDuration = TimeSpan.Zero };
}
