namespace EditorTooltips.Plugins.Presets;

/// <summary>An icon for each kind of block, as path markup to be stroked on a grid of 24 by 24.</summary>
public static class BlockIcons
{
    private const string Aitch = "M3.5 6v12M11.5 6v12M3.5 12h8";

    /// <summary>A T.</summary>
    public static string Text => "M5.5 7.5V5.5h13v2M12 5.5v13M9.5 18.5h5";

    /// <summary>An H with each level, from 1 to 6.</summary>
    public static IReadOnlyList<string> Headings { get; } =
    [
        Aitch + "M16.2 11.8L19 10v8",
        Aitch + "M16 11.8C16.6 9.2 21 9.4 21 12.2C21 14.4 16 15.4 16 18h5",
        Aitch + "M16.2 10.8C18 9.2 20.8 10 20.8 11.9C20.8 13.2 19.6 13.8 18.3 13.8C19.8 13.8 21 14.5 21 15.9C21 18.2 17.6 18.7 16 17.1",
        Aitch + "M20 18v-8l-4.5 6h6",
        Aitch + "M20.6 10h-4l-0.3 3.6C18.4 12.4 21 13.2 21 15.5C21 18.2 17.6 18.7 16 17.2",
        Aitch + "M19.8 10C17.5 10.5 16 12.8 16 15.5A2.5 2.5 0 1 0 21 15.5A2.5 2.5 0 1 0 16 15.5",
    ];

    /// <summary>Quotation marks.</summary>
    public static string Quote => "M10 12.5H4.5v-6H10v6C10 15.5 8.5 17.2 6 18M19.5 12.5H14v-6h5.5v6C19.5 15.5 18 17.2 15.5 18";

    /// <summary>Three dots with lines.</summary>
    public static string BulletList => "M9.5 6.5H20M9.5 12H20M9.5 17.5H20M4.4 6.5h0.6M4.4 12h0.6M4.4 17.5h0.6";

    /// <summary>A one and a two with lines.</summary>
    public static string NumberedList => "M11 6.5h9M11 12h9M11 17.5h9M4 5.6L5.8 4.5V10M3.8 15C4.4 13.4 7.2 13.6 7.2 15.4C7.2 17 3.8 17.6 3.8 19.5h3.6";

    /// <summary>Two ticks with lines.</summary>
    public static string TaskList => "M13 7.5h7.5M13 16.5h7.5M3.5 7.5l2 2L9.2 5.2M3.5 16.5l2 2l3.7-4.3";

    /// <summary>Angle brackets in a frame.</summary>
    public static string Code => Frame + "M10 9.3L7.3 12l2.7 2.7M14 9.3l2.7 2.7l-2.7 2.7";

    /// <summary>A line between two short ones.</summary>
    public static string Rule => "M3.5 12h17M8 6.5h8M8 17.5h8";

    /// <summary>A grid.</summary>
    public static string Table => Frame + "M3.5 10h17M10 4.5v15";

    /// <summary>A hill under the sun.</summary>
    public static string Image => Frame + "M5.5 19l9-7.5l6 5M8.2 9.3h0.6";

    private static string Frame => "M6 4.5h12A2.5 2.5 0 0 1 20.5 7v10A2.5 2.5 0 0 1 18 19.5H6A2.5 2.5 0 0 1 3.5 17V7A2.5 2.5 0 0 1 6 4.5Z";
}
