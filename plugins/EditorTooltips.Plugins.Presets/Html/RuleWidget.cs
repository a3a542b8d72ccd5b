using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;

namespace EditorTooltips.Plugins.Presets;

/// <summary>An <c>hr</c> tag: a hairline as wide as the column, which is selected and deleted as one character.</summary>
internal sealed record RuleWidget : Widget
{
    protected override Control Create(EditorView view) => new Hairline(view);

    private sealed class Hairline(EditorView view) : Control
    {
        public override void Render(DrawingContext context) =>
            context.FillRectangle(view.Resolve(MarkdownTheme.Hairline), new Rect(0, Math.Round(Bounds.Height / 2), Bounds.Width, 1));

        protected override Size MeasureOverride(Size availableSize) => new(Math.Max(1, availableSize.Width - 1), view.Resolve(EditorTheme.FontSize) / 2);
    }
}
