using Avalonia.Controls;
using EditorTooltips.Positioning;

namespace EditorTooltips.Floating;

internal static class SideClasses
{
    public static void SetSide(this IPseudoClasses classes, Side side)
    {
        classes.Set(":top", side == Side.Top);
        classes.Set(":right", side == Side.Right);
        classes.Set(":bottom", side == Side.Bottom);
        classes.Set(":left", side == Side.Left);
    }
}
