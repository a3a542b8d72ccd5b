using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;

namespace EditorTooltips.Plugins.Presets;

/// <summary>A few quiet words that stand for source which no reader sees.</summary>
internal sealed record Chip(string Text) : Widget
{
    protected override Control Create(EditorView view) => new ChipView(view, Text);
}

internal sealed class ChipView : Control
{
    private static readonly Thickness Inset = new(9, 3);
    private static readonly TextStyle Words = new() { Foreground = EditorTheme.Muted, Scale = MarkdownTheme.ScriptScale };

    private readonly EditorView _view;
    private readonly string _text;

    public ChipView(EditorView view, string text)
    {
        (_view, _text) = (view, text);
        Cursor = Cursor.Parse(nameof(StandardCursorType.Hand));
        AutomationProperties.SetName(this, text);
        ActualThemeVariantChanged += (_, _) => InvalidateVisual();
    }

    public override void Render(DrawingContext context)
    {
        var pill = new RoundedRect(new Rect(Bounds.Size).Deflate(0.5), Bounds.Height / 2);
        context.DrawRectangle(_view.Resolve(MarkdownTheme.Panel), new Pen(_view.Resolve(MarkdownTheme.Hairline)), pill);
        context.DrawText(Format(Bounds.Width + 1), new Point(Inset.Left, Inset.Top));
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        FormattedText text = Format(availableSize.Width);
        TextBlock.SetBaselineOffset(this, text.Baseline + Inset.Top + 1);
        return new Size(text.Width, text.Height).Inflate(Inset);
    }

    private FormattedText Format(double width)
    {
        FormattedText text = _view.Format(_text, Words);
        text.MaxTextWidth = Math.Max(1, width - Inset.Left - Inset.Right);
        text.MaxLineCount = 1;
        text.Trimming = TextTrimming.CharacterEllipsis;
        return text;
    }
}
