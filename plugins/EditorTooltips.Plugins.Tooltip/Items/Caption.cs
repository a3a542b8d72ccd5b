namespace EditorTooltips.Plugins.Tooltip;

/// <summary>Words to show. A string converts to it, and so does a resource that an application can translate.</summary>
public sealed record Caption
{
    private readonly string? _text;
    private readonly ThemeResource<string>? _resource;

    private Caption(string? text, ThemeResource<string>? resource) => (_text, _resource) = (text, resource);

    /// <summary>Words that are shown as they are.</summary>
    public static implicit operator Caption(string text) => new(text ?? throw new ArgumentNullException(nameof(text)), null);

    /// <summary>Words that are looked up each time that they are shown.</summary>
    public static implicit operator Caption(ThemeResource<string> resource) => new(null, resource ?? throw new ArgumentNullException(nameof(resource)));

    /// <summary>The words as they stand for an editor.</summary>
    public string Resolve(EditorView view) => _text ?? view.Resolve(_resource!);
}
