namespace EditorTooltips.Plugins.Blocks;

/// <summary>Path markup, to be stroked on a grid of 24 by 24.</summary>
internal static class ToolIcons
{
    public const string Plus = "M12 5.5v13M5.5 12h13";
    public const string Grip = "M8.6 6h0.8M8.6 12h0.8M8.6 18h0.8M14.6 6h0.8M14.6 12h0.8M14.6 18h0.8"
        + "M9 5.6v0.8M9 11.6v0.8M9 17.6v0.8M15 5.6v0.8M15 11.6v0.8M15 17.6v0.8";
    public const string Turn =
        "M4.5 11V10A3 3 0 0 1 7.5 7H19M16 4l3 3l-3 3M19.5 13v1A3 3 0 0 1 16.5 17H5M8 20l-3-3l3-3";
    public const string Copy = "M11 9h7A2 2 0 0 1 20 11v7A2 2 0 0 1 18 20h-7A2 2 0 0 1 9 18v-7A2 2 0 0 1 11 9Z"
        + "M5.5 15A2 2 0 0 1 4 13V6A2 2 0 0 1 6 4h7A2 2 0 0 1 15 5.5";
    public const string Up = "M12 19V5M6.5 10.5L12 5l5.5 5.5";
    public const string Down = "M12 5v14M6.5 13.5L12 19l5.5-5.5";
    public const string Bin = "M4.5 7h15M9.5 7V4.5h5V7M6.5 7l0.8 12.5h9.4L17.5 7M10.3 11v5M13.7 11v5";
    public const string Tick = "M5.5 12.5l4.2 4.2L18.5 7.5";
    public const string Next = "M10 7.5l4.5 4.5L10 16.5";
    public const string Back = "M14 7.5L9.5 12l4.5 4.5";
    public const string DropDown = "M8 10.5l4 4l4-4";
}
