using Avalonia.Controls;

namespace EditorTooltips;

/// <summary>Describes a control that stands in the text. It is a record because an equal widget keeps its control.</summary>
public abstract record Widget
{
    /// <summary>Whether its control gets the font size and colour of the text around it. Default: the body's.</summary>
    protected internal virtual bool FollowsText => false;

    /// <summary>Makes the control, which is measured at the column's width and stands on the baseline. It is dropped when it scrolls away.</summary>
    protected internal abstract Control Create(EditorView view);
}
