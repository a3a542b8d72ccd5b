using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace EditorTooltips.Positioning;

/// <summary>Stops a bad number where it enters, since NaN would otherwise surface far away as a box that is nowhere.</summary>
internal static class Require
{
    public static double Finite(double value, string owner, string member)
    {
        if (!double.IsFinite(value))
            Reject(value, owner, member, "a finite number");
        return value;
    }

    public static Dimensions Valid(Dimensions size, string owner)
    {
        Length(size.Width, owner, nameof(size.Width));
        Length(size.Height, owner, nameof(size.Height));
        return size;
    }

    public static Box Valid(Box box, string owner)
    {
        Finite(box, owner);
        Valid(new Dimensions(box.Width, box.Height), owner);
        return box;
    }

    public static Box Finite(Box box, string owner)
    {
        Finite(box.X, owner, nameof(box.X));
        Finite(box.Y, owner, nameof(box.Y));
        Finite(box.Width, owner, nameof(box.Width));
        Finite(box.Height, owner, nameof(box.Height));
        return box;
    }

    public static Insets Finite(Insets insets, string owner)
    {
        Finite(insets.Top, owner, nameof(insets.Top));
        Finite(insets.Right, owner, nameof(insets.Right));
        Finite(insets.Bottom, owner, nameof(insets.Bottom));
        Finite(insets.Left, owner, nameof(insets.Left));
        return insets;
    }

    public static Placement Known(Placement placement) => placement is >= Placement.Top and <= Placement.LeftEnd
        ? placement
        : throw new ArgumentOutOfRangeException(nameof(placement), placement, "That is not one of the twelve placements.");

    private static void Length(double value, string owner, string member)
    {
        if (!double.IsFinite(value) || value < 0)
            Reject(value, owner, member, "a finite number that is not negative");
    }

    [DoesNotReturn]
    private static void Reject(double value, string owner, string member, string expected) =>
        throw new ArgumentException(string.Create(CultureInfo.InvariantCulture, $"{owner}.{member} is {value}, but must be {expected}."), owner);
}
