namespace EditorTooltips;

/// <summary>The look of a drag. Its mark has <see cref="EditorTheme.Accent"/> as its colour.</summary>
public static class TransferTheme
{
    /// <summary>Of the drop caret and the drop line: 2.</summary>
    public static ThemeResource<double> DropMarkWidth { get; } = new("EditorDropMarkWidth", 2);
}
