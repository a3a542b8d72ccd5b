namespace EditorTooltips.Positioning;

internal enum Axis
{
    X,
    Y,
}
