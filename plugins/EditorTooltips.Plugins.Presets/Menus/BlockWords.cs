namespace EditorTooltips.Plugins.Presets;

/// <summary>What menus call each kind of block. Each key is <c>EditorBlock</c> and the name, such as <c>EditorBlockQuote</c>.</summary>
public static class BlockWords
{
    /// <summary>"Text".</summary>
    public static ThemeResource<string> Text { get; } = new("EditorBlockText", "Text");

    /// <summary>"Heading 1" to "Heading 6", under <c>EditorBlockHeading1</c> and so on.</summary>
    public static IReadOnlyList<ThemeResource<string>> Headings { get; } =
        [.. Enumerable.Range(1, 6).Select(level => new ThemeResource<string>($"EditorBlockHeading{level}", $"Heading {level}"))];

    /// <summary>"Quote".</summary>
    public static ThemeResource<string> Quote { get; } = new("EditorBlockQuote", "Quote");

    /// <summary>"Bullet list".</summary>
    public static ThemeResource<string> BulletList { get; } = new("EditorBlockBulletList", "Bullet list");

    /// <summary>"Numbered list".</summary>
    public static ThemeResource<string> NumberedList { get; } = new("EditorBlockNumberedList", "Numbered list");

    /// <summary>"Task list".</summary>
    public static ThemeResource<string> TaskList { get; } = new("EditorBlockTaskList", "Task list");

    /// <summary>"Code block".</summary>
    public static ThemeResource<string> Code { get; } = new("EditorBlockCode", "Code block");

    /// <summary>"Divider".</summary>
    public static ThemeResource<string> Rule { get; } = new("EditorBlockRule", "Divider");

    /// <summary>"Table".</summary>
    public static ThemeResource<string> Table { get; } = new("EditorBlockTable", "Table");

    /// <summary>"Image".</summary>
    public static ThemeResource<string> Image { get; } = new("EditorBlockImage", "Image");
}
