using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Controls.Presenters;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Data;
using Avalonia.Layout;
using Avalonia.Media;

namespace EditorTooltips.Floating;

/// <summary>The template of the buttons on a surface, which looks the same under any application theme.</summary>
internal sealed class ButtonChrome : Decorator
{
    private const double DisabledOpacity = 0.38;
    private const double RingWidth = 2;

    private readonly Button _button;

    private ButtonChrome(Button button)
    {
        _button = button;
        FloatingTheme.ButtonPadding.Bind(this, PaddingProperty);
        button.Classes.CollectionChanged += (_, _) => Refresh();
        ResourcesChanged += (_, _) => Refresh();
        ActualThemeVariantChanged += (_, _) => Refresh();
    }

    public static void Dress(Button button, Func<ContentPresenter, Control>? layOut = null)
    {
        FloatingTheme.ButtonSize.Bind(button, MinWidthProperty);
        FloatingTheme.ButtonSize.Bind(button, MinHeightProperty);
        button.FocusAdorner = null;
        button.SetValue(TemplatedControl.TemplateProperty, new FuncControlTemplate((_, names) =>
        {
            var content = new ContentPresenter
            {
                Name = "PART_ContentPresenter",
                HorizontalAlignment = layOut is null ? HorizontalAlignment.Center : HorizontalAlignment.Stretch,
                VerticalAlignment = VerticalAlignment.Center,
                [!ContentPresenter.ContentProperty] = button[!ContentControl.ContentProperty],
                [!ContentPresenter.ContentTemplateProperty] = button[!ContentControl.ContentTemplateProperty],
            }.RegisterInNameScope(names);
            return new ButtonChrome(button) { Child = layOut?.Invoke(content) ?? content };
        }), BindingPriority.Style);
    }

    public override void Render(DrawingContext context)
    {
        Classes state = _button.Classes;
        bool isItem = _button is FloatingItem;
        FloatingResource<IBrush>? fill = state.Contains(":checked") ? FloatingTheme.AccentBackground
            : state.Contains(":pressed") ? FloatingTheme.Pressed
            : state.Contains(isItem ? ":active" : ":pointerover") || state.Contains(":expanded") ? FloatingTheme.Hover
            : null;

        var shape = new RoundedRect(new Rect(Bounds.Size), FloatingTheme.ButtonCornerRadius.Resolve(this));
        context.DrawRectangle(fill?.Resolve(this) ?? Brushes.Transparent, null, shape);

        // Mixed is told from on by its shape, a bar in place of a fill, and not by colour alone.
        if (state.Contains(":indeterminate"))
            context.DrawRectangle(FloatingTheme.Accent.Resolve(this), null, new Rect(Bounds.Width / 3, Bounds.Height - (2 * RingWidth), Bounds.Width / 3, RingWidth), 1, 1);
        if (state.Contains(":focus-visible") && !isItem)
            context.DrawRectangle(null, new Pen(FloatingTheme.Accent.Resolve(this), RingWidth), shape.Deflate(RingWidth / 2, RingWidth / 2));
        if (state.Contains(":active") && isItem)
            context.DrawRectangle(FloatingTheme.Accent.Resolve(this), null, new Rect(0, Bounds.Height / 4, RingWidth, Bounds.Height / 2), 1, 1);
    }

    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        Refresh();
    }

    private void Refresh()
    {
        if (_button is ToggleButton { IsChecked: not false })
            SetValue(TextElement.ForegroundProperty, FloatingTheme.Accent.Resolve(this));
        else
            ClearValue(TextElement.ForegroundProperty);

        Opacity = _button.Classes.Contains(":disabled") ? DisabledOpacity : 1;
        InvalidateVisual();
    }
}
