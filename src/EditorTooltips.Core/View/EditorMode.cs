namespace EditorTooltips;

/// <summary>How the page is edited. <see cref="ViewOptions.SourceMode"/> overrides either.</summary>
public enum EditorMode
{
    /// <summary>Markdown is typed, and markup shows where the caret is.</summary>
    Live,

    /// <summary>As in a word processor: markup never shows, and what is typed stays text.</summary>
    Rich,
}
