using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Media;

namespace EditorTooltips.Plugins.Latex;

/// <summary>
/// A formula in the colour and size that it inherits, shrunk if it is wider than its room. Until the typesetter has
/// loaded it shows its source, and so does a wrong one, with the reason.
/// </summary>
internal sealed class FormulaView(EditorView view) : Control
{
    private static readonly TextStyle Source = TextStyle.Monospace with { Foreground = EditorTheme.Muted };

    private string _tex = "";
    private bool _isDisplayed;
    private Typeset? _typeset;
    private FormattedText? _text;
    private double _shrinkage = 1;

    static FormulaView()
    {
        AffectsMeasure<FormulaView>(TextElement.FontSizeProperty);
        AffectsRender<FormulaView>(TextElement.ForegroundProperty);
    }

    /// <summary>Whether it asks for all the width, and stands in the middle of that.</summary>
    public bool TakesRow { get; init; }

    private Thickness Padding => view.Resolve(_isDisplayed ? LatexTheme.BlockPadding : LatexTheme.InlinePadding);

    public void Show(string tex, bool isDisplayed)
    {
        (_tex, _isDisplayed, _typeset) = (tex, isDisplayed, null);
        AutomationProperties.SetName(this, tex.Length > 0 ? tex : view.Resolve(LatexWords.Empty));
        InvalidateMeasure();
        if (!Typeset.Loading.IsCompleted)
            _ = MeasureWhenLoadedAsync();
    }

    public override void Render(DrawingContext context)
    {
        Rect room = new Rect(Bounds.Size).Deflate(Padding);
        Size size = ContentSize();
        var origin = new Point(room.Center.X - (size.Width / 2), room.Top);
        context.FillRectangle(Brushes.Transparent, new Rect(Bounds.Size));
        if (_text is not null)
        {
            context.DrawText(_text, origin);
            return;
        }

        Color colour = (TextElement.GetForeground(this) as ISolidColorBrush)?.Color ?? Colors.Gray;
        using (context.PushTransform(Matrix.CreateScale(_shrinkage, _shrinkage) * Matrix.CreateTranslation(origin)))
            _typeset?.Draw(context, colour);
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        double fontSize = TextElement.GetFontSize(this) * view.Resolve(LatexTheme.Scale);
        if (_typeset?.FontSize != fontSize && Typeset.Loading.IsCompleted && _tex.Length > 0)
            _typeset = new Typeset(_tex, _isDisplayed, fontSize, view.Resolve(LatexWords.TooComplex));

        // A widget that is exactly as wide as the column would wrap.
        double width = Math.Max(1, Math.Floor(availableSize.Width) - 1 - Padding.Left - Padding.Right);
        _text = _typeset is { Error: null } ? null : FormatSource(width);
        _shrinkage = _text is null ? Math.Min(1, width / Math.Max(1, _typeset!.Size.Width)) : 1;
        TextBlock.SetBaselineOffset(this, Padding.Top + (_text?.Baseline ?? _typeset!.Ascent * _shrinkage));
        AutomationProperties.SetHelpText(this, _typeset?.Error);
        InvalidateVisual();
        return (TakesRow && double.IsFinite(width) ? ContentSize().WithWidth(width) : ContentSize()).Inflate(Padding);
    }

    private Size ContentSize() =>
        _text is null ? (_typeset?.Size ?? default) * _shrinkage : new(_text.Width, _text.Height);

    private FormattedText FormatSource(double width)
    {
        const int longestShown = 500;
        string source = (string)AutomationProperties.GetName(this)!;
        source = source.Length > longestShown ? source[..longestShown] + "…" : source;
        string reason = _typeset?.Error is { } error ? (_isDisplayed ? "\n" : " ") + error : "";

        FormattedText text = view.Format(source + reason, Source);
        text.SetForegroundBrush(view.Resolve(LatexTheme.Error), source.Length, reason.Length);
        text.SetFontFamily(TextElement.GetFontFamily(this), source.Length, reason.Length);
        text.MaxTextWidth = width;
        return text;
    }

    private async Task MeasureWhenLoadedAsync()
    {
        try
        {
            await Typeset.Loading;
        }
        catch (Exception error)
        {
            view.Report(nameof(LatexPlugin), "loading the typesetter", error);
        }

        InvalidateMeasure();
    }
}
