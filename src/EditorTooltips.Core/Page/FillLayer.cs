using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;

namespace EditorTooltips;

/// <summary>
/// Draws the page's colour and the backgrounds of lines and spans. Each passage's are a control of their own, so that a
/// key has only its own rows drawn again.
/// </summary>
internal sealed class FillLayer(PageView page, ThemeCache theme) : Control
{
    private readonly Dictionary<Passage, Fills> _shown = [];

    /// <summary>After a layout.</summary>
    public void Update()
    {
        // An edited passage is a new one. It takes over the control of the old, which is cheaper than a change of children.
        Stack<Fills> spare = TakeOutdated();
        foreach (Passage passage in page.Visible)
        {
            if (passage.Art.Fills.Count == 0 || _shown.ContainsKey(passage))
                continue;

            if (!spare.TryPop(out Fills? fills))
                VisualChildren.Add(fills = new Fills());
            fills.Show(passage.Art);
            _shown[passage] = fills;
        }

        foreach (Fills unused in spare)
            VisualChildren.Remove(unused);
        if (_shown.Count > 0)
            InvalidateArrange();
    }

    public override void Render(DrawingContext context) => context.FillRectangle(theme.Get(EditorTheme.Background), new Rect(Bounds.Size));

    protected override Size MeasureOverride(Size availableSize) => default;

    protected override Size ArrangeOverride(Size finalSize)
    {
        foreach ((Passage passage, Fills fills) in _shown.Where(entry => !entry.Key.Visual.IsDisposed))
            fills.Arrange(new Rect(0, page.TopOf(passage), finalSize.Width, passage.Layout.Height));
        return finalSize;
    }

    private Stack<Fills> TakeOutdated()
    {
        Stack<Fills> outdated = [];
        foreach ((Passage passage, Fills fills) in _shown)
        {
            if (passage.Visual.IsDisposed && _shown.Remove(passage))
                outdated.Push(fills);
        }

        return outdated;
    }

    private sealed class Fills : Control
    {
        private PassageArt? _art;

        public Fills() => (IsHitTestVisible, UseLayoutRounding) = (false, false);

        public void Show(PassageArt art)
        {
            _art = art;
            InvalidateVisual();
        }

        public override void Render(DrawingContext context)
        {
            using DrawingContext.PushedState? cut = _art?.Clip is { } clip ? context.PushClip(clip) : null;
            foreach (Fill fill in _art?.Fills ?? [])
                context.DrawRectangle(fill.Brush, fill.Pen, fill.Shape);
        }
    }
}
