namespace EditorTooltips.Positioning;

/// <summary>The two elements of one computation, and whose coordinates it uses.</summary>
public readonly record struct PositionSubject(object Reference, object Floating, Strategy Strategy);
