using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Media.Imaging;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>An image, no wider than its column. Until it arrives, and if it never does, its alternative text stands in a box.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "A token source without a timer holds nothing to release.")]
internal sealed class ImageView : Control
{
    private const double TallestEnlarged = 10_000;

    private static readonly Thickness Inset = new(7, 2);
    private static readonly TextStyle Caption = new() { Foreground = EditorTheme.Muted, Scale = MarkdownTheme.SmallScale };

    private readonly EditorView _view;
    private readonly ImageLoader _loader;
    private readonly DocumentImage _source;
    private readonly string _caption;
    private CancellationTokenSource? _loading;
    private Bitmap? _image;

    public ImageView(EditorView view, ImageLoader loader, DocumentImage source)
    {
        (_view, _loader, _source) = (view, loader, source);
        (string address, string description) = (source.Address, source.Text);
        _caption = description.Length > 0 ? description.ReplaceLineEndings(" ") : address[..Math.Min(address.Length, 200)];
        Classes.Add(ImageCommands.PictureClass);
        AutomationProperties.SetName(this, description);
        RenderOptions.SetBitmapInterpolationMode(this, BitmapInterpolationMode.HighQuality);
        ActualThemeVariantChanged += (_, _) => InvalidateVisual();
    }

    public override void Render(DrawingContext context)
    {
        var bounds = new Rect(Bounds.Size);
        if (_image is not null)
        {
            context.DrawImage(_image, bounds);
            return;
        }

        context.DrawRectangle(_view.Resolve(MarkdownTheme.Tint), null, new RoundedRect(bounds, _view.Resolve(EditorTheme.SpanCornerRadius)));
        context.DrawText(FormatCaption(bounds.Width + 1), new Point(Inset.Left, Inset.Top));
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        FormattedText? caption = _image is null ? FormatCaption(availableSize.Width) : null;
        TextBlock.SetBaselineOffset(this, caption is null ? 0 : caption.Baseline + Inset.Top);
        return caption is null ? SizeOf(_image!, availableSize.Width) : new Size(caption.Width, caption.Height).Inflate(Inset);
    }

    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        if (_image is null)
            _ = LoadAsync((_loading = new CancellationTokenSource()).Token);
    }

    protected override void OnDetachedFromVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnDetachedFromVisualTree(e);
        _loading?.Cancel();
    }

    /// <summary>As on GitHub, a tag's width or height scales it in proportion, and the column's width caps it.</summary>
    private Size SizeOf(Bitmap image, double column)
    {
        Size natural = image is ScaledBitmap scaled ? scaled.NaturalSize : image.PixelSize.ToSize(1);
        double width = _source.Width
            ?? (_source.WidthInPercent * column / 100)
            ?? (_source.Height * natural.AspectRatio)
            ?? natural.Width;
        width = Math.Min(width, column);
        return new Size(width, Math.Min(width / natural.AspectRatio, Math.Max(natural.Height, TallestEnlarged)));
    }

    private FormattedText FormatCaption(double width)
    {
        FormattedText text = _view.Format(_caption, Caption);
        text.MaxTextWidth = Math.Max(1, width - Inset.Left - Inset.Right);
        text.MaxLineCount = 1;
        text.Trimming = TextTrimming.CharacterEllipsis;
        return text;
    }

    private async Task LoadAsync(CancellationToken cancellation)
    {
        try
        {
            _image = await _loader.KeepLoadingAsync(_source.Address, cancellation);
            InvalidateMeasure();
            InvalidateVisual();
        }
        catch (OperationCanceledException)
        {
            // It scrolled away, or the editor is gone.
        }
    }
}
