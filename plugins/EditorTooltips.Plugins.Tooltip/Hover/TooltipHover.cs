using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>Text that a hover is about. A range, or a null one, converts to it.</summary>
/// <param name="Range">In the text as it was when the search began. The tooltip sits by the row of it that is under the pointer.</param>
/// <param name="Fill">Puts the answer into the content. It runs only if the answer is still wanted.</param>
public sealed record HoverTarget(SourceRange Range, Action? Fill = null)
{
    /// <summary>A target with nothing to fill in.</summary>
    public static implicit operator HoverTarget?(SourceRange? range) => range is { } found ? new HoverTarget(found) : null;
}

/// <summary>Finds what to show a tooltip for, given the offset of the character that the pointer has rested on for the debounce.</summary>
public sealed class TooltipHover
{
    /// <summary>A search that answers at once; null means that there is nothing here.</summary>
    public TooltipHover(Func<EditorView, int, HoverTarget?> find)
    {
        ArgumentNullException.ThrowIfNull(find);
        Find = (view, offset, _) => new(find(view, offset));
    }

    /// <summary>A search that takes time. When the pointer moves on it is cancelled, and its answer is dropped.</summary>
    public TooltipHover(Func<EditorView, int, CancellationToken, ValueTask<HoverTarget?>> find) => Find = find ?? throw new ArgumentNullException(nameof(find));

    /// <summary>How long it stays once the pointer is neither on the text, on the tooltip nor on its way there. Default: 150 ms.</summary>
    public TimeSpan CloseDelay { get; init; } = TimeSpan.FromMilliseconds(150);

    internal Func<EditorView, int, CancellationToken, ValueTask<HoverTarget?>> Find { get; }
}
