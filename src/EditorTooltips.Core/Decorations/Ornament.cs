using Avalonia;
using Avalonia.Media;

namespace EditorTooltips;

/// <summary>Something drawn beside or behind a line's text, far cheaper than a control. It is a record because a line with equal decorations is not drawn again.</summary>
public abstract record Ornament
{
    /// <summary>Whether a press on its first row goes to <see cref="Press"/>, and not to the caret. Default: false.</summary>
    protected internal virtual bool IsPressable => false;

    /// <summary>Draws it, before the line's text.</summary>
    protected internal abstract void Draw(DrawingContext context, OrnamentArea area);

    /// <summary>Answers a press, in an editable editor only.</summary>
    /// <param name="view">The editor.</param>
    /// <param name="lineStart">The offset at which its line starts now.</param>
    protected internal virtual void Press(EditorView view, int lineStart)
    {
    }
}

/// <summary>Where an ornament draws.</summary>
public sealed class OrnamentArea
{
    internal OrnamentArea(EditorView view, Rect bounds, Rect firstRow, double baseline, bool isRightToLeft)
    {
        View = view;
        Bounds = bounds;
        FirstRow = firstRow;
        Baseline = baseline;
        IsRightToLeft = isRightToLeft;
    }

    /// <summary>For its theme.</summary>
    public EditorView View { get; }

    /// <summary>Its indent, or else the rest of the column, over the whole height of the line.</summary>
    public Rect Bounds { get; }

    /// <summary>The part of <see cref="Bounds"/> beside the first row of text.</summary>
    public Rect FirstRow { get; }

    /// <summary>The y of the first row's baseline.</summary>
    public double Baseline { get; }

    /// <summary>Whether its block runs from the right. An indent is then to the right of the text.</summary>
    public bool IsRightToLeft { get; }
}
