namespace EditorTooltips.Positioning;

/// <summary>A point, with y downwards.</summary>
public readonly record struct Coords(double X, double Y);
