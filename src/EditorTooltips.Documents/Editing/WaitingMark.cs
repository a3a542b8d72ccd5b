namespace EditorTooltips.Documents;

/// <summary>A mark that has no text yet. Markdown cannot write an empty span, so it waits outside the source.</summary>
/// <param name="Mark">What the next typed character gets.</param>
/// <param name="ExtendsSpan">Whether the span before the caret grows over the spaces between, in place of a new span starting.</param>
public readonly record struct WaitingMark(MarkType Mark, bool ExtendsSpan = false);
