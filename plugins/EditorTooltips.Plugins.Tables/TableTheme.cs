namespace EditorTooltips.Plugins.Tables;

/// <summary>The sizes of a table's tools. Each key is <c>EditorTable</c> and the name.</summary>
public static class TableTheme
{
    /// <summary>Between the toolbar and the table, which leaves room for a grip: 10.</summary>
    public static ThemeResource<double> ToolbarOffset { get; } = new("EditorTableToolbarOffset", 10);

    /// <summary>Between the toolbar's buttons: 2.</summary>
    public static ThemeResource<double> ToolbarSpacing { get; } = new("EditorTableToolbarSpacing", 2);

    /// <summary>Of a grip or a plus, along the table's edge: 24.</summary>
    public static ThemeResource<double> GripLength { get; } = new("EditorTableGripLength", 24);

    /// <summary>Of a grip or a plus, across the table's edge: 14.</summary>
    public static ThemeResource<double> GripThickness { get; } = new("EditorTableGripThickness", 14);
}
