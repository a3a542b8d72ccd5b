using Avalonia;
using Avalonia.Controls;

namespace EditorTooltips.Plugins.Links;

/// <summary>The bar and its card. The bar alone sets the width, and the card lies on the side away from the link, so that its arrival moves no button.</summary>
internal sealed class PreviewLayout : Panel
{
    private readonly Control _bar;
    private readonly CardView _card;
    private bool _isCardAbove;

    public PreviewLayout(Control bar, CardView card)
    {
        (_bar, _card) = (bar, card);
        Children.AddRange([bar, card]);
    }

    public double CardHeight => _card.IsVisible ? _card.DesiredSize.Height : 0;

    public void PutCard(bool above)
    {
        _isCardAbove = above;
        _card.SetAboveBar(above);
        InvalidateArrange();
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        _bar.Measure(availableSize.WithHeight(double.PositiveInfinity));
        double width = Math.Min(availableSize.Width, Math.Max(_bar.DesiredSize.Width, LinkTheme.MinWidth.Resolve(this)));
        _card.Measure(new Size(width, Math.Clamp(availableSize.Height - _bar.DesiredSize.Height, 0, LinkTheme.CardHeight.Resolve(this))));
        return new Size(width, _bar.DesiredSize.Height + CardHeight);
    }

    protected override Size ArrangeOverride(Size finalSize)
    {
        double barHeight = _bar.DesiredSize.Height;
        _bar.Arrange(new Rect(0, _isCardAbove ? CardHeight : 0, finalSize.Width, barHeight));
        _card.Arrange(new Rect(0, _isCardAbove ? 0 : barHeight, finalSize.Width, CardHeight));
        return finalSize;
    }
}
