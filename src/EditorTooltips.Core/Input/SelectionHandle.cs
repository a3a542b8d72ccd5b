using Avalonia;
using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Media;

namespace EditorTooltips;

/// <summary>A drop that points at one end of the selection, in the corner of an area that a finger can hit.</summary>
internal sealed class SelectionHandle : Border
{
    private readonly Border _drop = new();

    public SelectionHandle(bool isStart)
    {
        (IsStart, Child, Background, IsVisible) = (isStart, _drop, Brushes.Transparent, false);
        AutomationProperties.SetControlTypeOverride(this, AutomationControlType.Thumb);
        AutomationProperties.SetAccessibilityView(this, AccessibilityView.Control);
    }

    public bool IsStart { get; }

    /// <summary>The middle of the row that it points at, in the page.</summary>
    public Point Target { get; private set; }

    /// <param name="row">The place in the text, without width.</param>
    /// <param name="page">The room that there is.</param>
    /// <param name="leansLeft">Whether it hangs to the left of that place, away from the other handle.</param>
    /// <param name="theme">Its colour, sizes and name.</param>
    public void PointAt(Rect row, Size page, bool leansLeft, ThemeCache theme)
    {
        double size = theme.Get(EditorTheme.HandleSize);
        double reach = Width = Height = Math.Max(size, theme.Get(EditorTheme.FingerSize));
        bool isAbove = row.Bottom + size > page.Height && row.Top > page.Height - row.Bottom;
        leansLeft = leansLeft ? row.X >= size : row.X + size > page.Width;

        Target = row.Center;
        Canvas.SetLeft(this, leansLeft ? row.X - reach : row.X);
        Canvas.SetTop(this, isAbove ? row.Top - reach : row.Bottom);
        AutomationProperties.SetName(this, theme.Get(IsStart ? EditorTheme.SelectionStart : EditorTheme.SelectionEnd));

        double rest = reach - size;
        double Corner(bool isTop, bool isLeft) => isTop != isAbove && isLeft != leansLeft ? 0 : size / 2;
        _drop.Background = theme.Get(EditorTheme.Accent);
        _drop.Margin =
            new Thickness(leansLeft ? rest : 0, isAbove ? rest : 0, leansLeft ? 0 : rest, isAbove ? 0 : rest);
        _drop.CornerRadius =
            new CornerRadius(Corner(true, true), Corner(true, false), Corner(false, false), Corner(false, true));
    }
}
