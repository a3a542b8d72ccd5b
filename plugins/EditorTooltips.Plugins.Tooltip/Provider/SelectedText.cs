namespace EditorTooltips.Plugins.Tooltip;

/// <summary>A part of the default rule, for rules of your own.</summary>
public static class SelectedText
{
    // Nobody selects this many empty lines and nothing else, and a huge selection must not be read.
    private const int LongestRead = 256;

    /// <summary>Whether the selection holds anything but line endings.</summary>
    public static bool HasSelectedText(this EditorState state)
    {
        ArgumentNullException.ThrowIfNull(state);
        return state.Selection.Length > LongestRead || state.Document.Text.GetText(state.Selection.Range).AsSpan().ContainsAnyExcept('\r', '\n');
    }
}
