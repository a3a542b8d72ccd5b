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
        foreach ((Passage gone, Fills fills) in _shown.Where(entry => entry.Key.Visual.IsDisposed).ToList())
        {
            _shown.Remove(gone);
            VisualChildren.Remove(fills);
        }

        foreach (Passage passage in page.Visible.Where(passage => passage.Art.Fills.Count > 0 && !_shown.ContainsKey(passage)))
            VisualChildren.Add(_shown[passage] = new Fills(passage.Art));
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

    private sealed class Fills : Control
    {
        private readonly PassageArt _art;

        public Fills(PassageArt art) => (_art, IsHitTestVisible, UseLayoutRounding) = (art, false, false);

        public override void Render(DrawingContext context)
        {
            using DrawingContext.PushedState? cut = _art.Clip is { } clip ? context.PushClip(clip) : null;
            foreach (Fill fill in _art.Fills)
                context.DrawRectangle(fill.Brush, fill.Pen, fill.Shape);
        }
    }
}
