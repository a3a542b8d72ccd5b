namespace EditorTooltips;

/// <summary>How the view behaves. Change it in a live editor with <c>ctx.Update(EditorSlices.ViewOptions, o => o with { … })</c>.</summary>
public sealed record ViewOptions
{
    /// <summary>When false, input and commands change nothing and no markup is revealed; code can still dispatch. Default: true.</summary>
    public bool Editable { get; init; } = true;

    /// <summary>Shown while the text is empty. Default: none.</summary>
    public string? Placeholder { get; init; }

    /// <summary>Changing it keeps the text, the selection, the history and the place on the page. Default: <see cref="EditorMode.Live"/>.</summary>
    public EditorMode Mode { get; init; }

    /// <summary>Shows all markup, in the fixed-width face. Default: false.</summary>
    public bool SourceMode { get; init; }

    /// <summary>The application's own handlers, which go before every plugin's, and decorations, which go over them.</summary>
    public EditorProps? Props { get; init; }

    /// <summary>Whether the page is in Rich mode now, which source mode overrides.</summary>
    public bool IsRich => Mode == EditorMode.Rich && !SourceMode;
}
