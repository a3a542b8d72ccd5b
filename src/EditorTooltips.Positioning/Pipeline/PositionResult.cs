namespace EditorTooltips.Positioning;

/// <summary>The box's top-left corner, the placement that it ended in, and what the middleware reported.</summary>
public readonly record struct PositionResult(double X, double Y, Placement Placement, Strategy Strategy, MiddlewareData Data);
