using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Media.Imaging;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Links;

/// <summary>Draws a <see cref="LinkCard"/>: its lines with a thumbnail beside them, or a picture alone.</summary>
internal sealed class CardView : Border
{
    private const int LongestLine = 400;

    private readonly TextBlock _problem = Line(FloatingTheme.Danger, rows: 3);
    private readonly TextBlock _site = Line(FloatingTheme.Muted, rows: 1);
    private readonly TextBlock _title = Line(FloatingTheme.Foreground, rows: 2);
    private readonly TextBlock _description = Line(FloatingTheme.Muted, rows: 3);
    private readonly Image _picture = new();
    private readonly Border _frame;

    public CardView()
    {
        _title.FontWeight = FontWeight.SemiBold;
        FloatingTheme.CaptionFontSize.Bind(_site, TextBlock.FontSizeProperty);
        RenderOptions.SetBitmapInterpolationMode(_picture, BitmapInterpolationMode.HighQuality);
        _frame = new Border { Child = _picture, ClipToBounds = true, VerticalAlignment = VerticalAlignment.Top, HorizontalAlignment = HorizontalAlignment.Center };
        FloatingTheme.ButtonCornerRadius.Bind(_frame, CornerRadiusProperty);

        var layout = new DockPanel { Children = { _frame, new StackPanel { Spacing = 3, Children = { _site, _title, _description, _problem } } } };
        FloatingTheme.Spacing.Bind(layout, DockPanel.HorizontalSpacingProperty);
        LinkTheme.Padding.Bind(this, PaddingProperty);
        FloatingTheme.Border.Bind(this, BorderBrushProperty);
        (Child, ClipToBounds, IsVisible) = (layout, true, false);
    }

    public void Show(LinkCard card, Bitmap? picture, EditorView view)
    {
        bool hasText = Fill(_site, card.Site) | Fill(_title, card.Title) | Fill(_description, card.Description) | Fill(_problem, card.Problem?.Resolve(view));
        _picture.Source = picture;
        (_picture.Stretch, _picture.StretchDirection) = hasText ? (Stretch.UniformToFill, StretchDirection.Both) : (Stretch.Uniform, StretchDirection.DownOnly);
        _frame.Width = _frame.Height = hasText ? LinkTheme.ThumbnailSize.Resolve(view.Control) : double.NaN;
        _frame.IsVisible = picture is not null;
        DockPanel.SetDock(_frame, hasText ? Dock.Right : Dock.Top);
        IsVisible = hasText || picture is not null;
    }

    /// <summary>The line that divides it from the bar is on the bar's side.</summary>
    public void SetAboveBar(bool above)
    {
        double gap = FloatingTheme.Padding.Resolve(this).Top;
        (BorderThickness, Margin) = above ? (new Thickness(0, 0, 0, 1), new Thickness(0, 0, 0, gap)) : (new Thickness(0, 1, 0, 0), new Thickness(0, gap, 0, 0));
    }

    private static TextBlock Line(FloatingResource<IBrush> ink, int rows)
    {
        var line = new TextBlock { TextWrapping = TextWrapping.Wrap, TextTrimming = TextTrimming.CharacterEllipsis, MaxLines = rows };
        ink.Bind(line, TextBlock.ForegroundProperty);
        return line;
    }

    private static bool Fill(TextBlock line, string? text) => line.IsVisible = (line.Text = PlainText.Excerpt(text, LongestLine)) is not null;
}
