using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Media;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Latex;

/// <summary>The controls of the formula editor: a field, a preview that follows each key, and a button.</summary>
internal sealed class FormulaForm
{
    private readonly EditorView _view;
    private readonly FormulaView _preview;
    private readonly FloatingTextBox _field = new() { TextWrapping = TextWrapping.Wrap };
    private readonly TextBlock _hint = new() { VerticalAlignment = VerticalAlignment.Center };
    private readonly FloatingButton _apply = new() { FontWeight = FontWeight.SemiBold };
    private bool _isDisplayed;

    public FormulaForm(EditorView view, Action<string> submit)
    {
        (_view, _preview) = (view, new FormulaView(view) { TakesRow = true });
        _field.Submitted += (_, _) => submit(Tex);
        _apply.Click += (_, _) => submit(Tex);
        _field.PropertyChanged += (_, e) =>
        {
            if (e.Property == TextBox.TextProperty)
                _preview.Show(Tex, _isDisplayed);
        };
        Surface = LayOut();
    }

    public FloatingSurface Surface { get; }

    private string Tex => (_field.Text ?? "").ReplaceLineEndings("\n").Trim();

    public void Fill(string tex, bool isDisplayed)
    {
        AutomationProperties.SetName(Surface, _view.Resolve(LatexWords.Editor));
        AutomationProperties.SetName(_field, _field.PlaceholderText = _view.Resolve(LatexWords.Field));
        TextElement.SetFontSize(_preview, _view.Resolve(EditorTheme.FontSize));
        _field.FontFamily = _view.Resolve(EditorTheme.MonospaceFont);
        _apply.Content = _view.Resolve(LatexWords.Apply);
        _hint.Foreground = _view.Resolve(EditorTheme.Muted);
        _hint.Text = isDisplayed ? _view.Resolve(LatexWords.NewLineHint) : "";

        (_isDisplayed, _field.AcceptsReturn, _field.Text) = (isDisplayed, isDisplayed, tex);
        _preview.Show(Tex, isDisplayed);
    }

    public void FocusField()
    {
        _field.Focus();
        _field.CaretIndex = _field.Text?.Length ?? 0;
    }

    public void Refuse(string reason) => (_hint.Text, _hint.Foreground) = (reason, _view.Resolve(LatexTheme.Error));

    private FloatingSurface LayOut()
    {
        (_field.FlowDirection, _preview.FlowDirection) = (FlowDirection.LeftToRight, FlowDirection.LeftToRight);
        _apply.HorizontalAlignment = HorizontalAlignment.Right;
        AutomationProperties.SetLiveSetting(_hint, AutomationLiveSetting.Polite);
        FloatingTheme.Accent.Bind(_apply, TextBlock.ForegroundProperty);
        FloatingTheme.CaptionFontSize.Bind(_hint, TextBlock.FontSizeProperty);

        var preview = new ScrollViewer { Content = _preview };
        var parts = new StackPanel { Children = { _field, preview, new Panel { Children = { _hint, _apply } } } };
        LatexTheme.PartHeight.Bind(_field, Layoutable.MaxHeightProperty);
        LatexTheme.PartHeight.Bind(preview, Layoutable.MaxHeightProperty);
        LatexTheme.Spacing.Bind(parts, StackPanel.SpacingProperty);

        var surface = new FloatingSurface { Classes = { "formula-editor" }, Child = parts };
        LatexTheme.EditorWidth.Bind(surface, Layoutable.WidthProperty);
        LatexTheme.EditorPadding.Bind(surface, Decorator.PaddingProperty);
        KeyboardNavigation.SetTabNavigation(surface, KeyboardNavigationMode.Cycle);
        return surface;
    }
}
