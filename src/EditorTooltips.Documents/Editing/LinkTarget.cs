namespace EditorTooltips.Documents;

/// <summary>What to write for a link or an image.</summary>
/// <param name="Address">Reads back exactly as given.</param>
/// <param name="Text">Plain text. By default, or if it is empty, the text that is there stays with its formatting.</param>
public sealed record LinkTarget(string Address, string? Text = null);
