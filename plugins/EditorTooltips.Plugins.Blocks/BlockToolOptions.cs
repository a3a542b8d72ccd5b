namespace EditorTooltips.Plugins.Blocks;

/// <summary>What the tools of blocks offer.</summary>
public sealed record BlockToolOptions
{
    /// <summary>Whether the handle follows the pointer. Its keys work either way. Default: true.</summary>
    public bool ShowsHandle { get; init; } = true;

    /// <summary>
    /// Gets the built-in rows of the handle's menu and those that plugins offer, and gives those to list. Default: all.
    /// </summary>
    public Func<IReadOnlyList<BlockMenuItem>, IEnumerable<BlockMenuItem>> MenuItems { get; init; } = items => items;

    /// <summary>
    /// The names that the list of languages offers; any other can be typed. Default: some fifty that GitHub colours.
    /// </summary>
    public IReadOnlyList<string> Languages { get; init; } =
    [
        "bash", "c", "clojure", "cmake", "console", "cpp", "csharp", "css", "dart", "diff", "dockerfile", "elixir",
        "erlang", "fsharp", "go",
        "graphql", "groovy", "haskell", "html", "ini", "java", "javascript", "json", "jsx", "julia", "kotlin", "latex",
        "less", "lua",
        "makefile", "markdown", "math", "mermaid", "objective-c", "ocaml", "perl", "php", "powershell", "python", "r",
        "ruby", "rust", "scala",
        "scss", "shell", "sql", "swift", "text", "toml", "tsx", "typescript", "vb", "xml", "yaml", "zig",
    ];
}
