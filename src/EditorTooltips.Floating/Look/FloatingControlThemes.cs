using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Styling;

namespace EditorTooltips.Floating;

/// <summary>
/// The default themes, for <c>BasedOn="{x:Static FloatingControlThemes.Button}"</c>. They look the same under any application
/// theme. A theme belongs to one UI thread, so each read makes a new one.
/// </summary>
public static class FloatingControlThemes
{
    /// <summary>Of <see cref="FloatingSurface"/>.</summary>
    public static ControlTheme Surface => new(typeof(FloatingSurface))
    {
        Setters =
        {
            Set(Border.BackgroundProperty, FloatingTheme.Background),
            Set(Border.BorderBrushProperty, FloatingTheme.Border),
            Set(Border.BorderThicknessProperty, FloatingTheme.BorderThickness),
            Set(Border.CornerRadiusProperty, FloatingTheme.CornerRadius),
            Set(Border.BoxShadowProperty, FloatingTheme.Shadow),
            Set(Decorator.PaddingProperty, FloatingTheme.Padding),
            new Setter(Control.FocusAdornerProperty, null),

            // A box inherits from its reference, whose bold text or I-beam is not meant for it.
            Set(TextElement.ForegroundProperty, FloatingTheme.Foreground),
            Set(TextElement.FontSizeProperty, FloatingTheme.FontSize),
            new Setter(TextElement.FontWeightProperty, FontWeight.Normal),
            new Setter(TextElement.FontStyleProperty, FontStyle.Normal),
            new Setter(InputElement.CursorProperty, Cursor.Default),
        },
    };

    /// <summary>Of <see cref="FloatingButton"/>.</summary>
    public static ControlTheme Button => CentredButton(typeof(FloatingButton));

    /// <summary>Of <see cref="FloatingToggleButton"/>.</summary>
    public static ControlTheme ToggleButton
    {
        get
        {
            ControlTheme theme = CentredButton(typeof(FloatingToggleButton));
            Setter Accent() => Set(TemplatedControl.ForegroundProperty, FloatingTheme.Accent);
            theme.Add(When(":checked", Accent(), Fill(FloatingTheme.AccentBackground)));

            // Mixed is told from on by its shape, a bar in place of a fill, and not by colour alone.
            theme.Add(When(":indeterminate", Accent()));
            theme.Add(ShowPartWhen(":indeterminate", ButtonTemplates.Mark));
            return theme;
        }
    }

    /// <summary>Of <see cref="FloatingItem"/>.</summary>
    public static ControlTheme Item
    {
        get
        {
            ControlTheme theme = AnyButton(typeof(FloatingItem), ButtonTemplates.Row, litWhen: ":active");
            theme.Add(new Setter(ContentControl.HorizontalContentAlignmentProperty, HorizontalAlignment.Stretch));
            theme.Add(ShowPartWhen(":active", ButtonTemplates.Mark));
            return theme;
        }
    }

    /// <summary>Of <see cref="FloatingSeparator"/>.</summary>
    public static ControlTheme Separator => new(typeof(FloatingSeparator))
    {
        Setters =
        {
            Set(Border.BackgroundProperty, FloatingTheme.Border),
            Set(Layoutable.MarginProperty, FloatingTheme.SeparatorMargin),
            new Setter(Layoutable.MinWidthProperty, 1d),
            new Setter(Layoutable.MinHeightProperty, 1d),
        },
        Children = { When(":vertical", Set(Layoutable.MarginProperty, FloatingTheme.VerticalSeparatorMargin)) },
    };

    /// <summary>Of <see cref="FloatingIcon"/>.</summary>
    public static ControlTheme Icon => new(typeof(FloatingIcon))
    {
        Setters =
        {
            Set(Layoutable.WidthProperty, FloatingTheme.IconSize),
            Set(Layoutable.HeightProperty, FloatingTheme.IconSize),
            new Setter(Layoutable.VerticalAlignmentProperty, VerticalAlignment.Center),
        },
    };

    /// <summary>Of <see cref="FloatingArrow"/>.</summary>
    public static ControlTheme Arrow => new(typeof(FloatingArrow))
    {
        Setters =
        {
            Set(FloatingArrow.FillProperty, FloatingTheme.Background),
            Set(FloatingArrow.StrokeProperty, FloatingTheme.Border),
            Set(Layoutable.WidthProperty, FloatingTheme.ArrowSize),
        },
    };

    private static ControlTheme CentredButton(Type target)
    {
        ControlTheme theme = AnyButton(target, ButtonTemplates.Centred, litWhen: ":pointerover");
        theme.Add(new Setter(ContentControl.HorizontalContentAlignmentProperty, HorizontalAlignment.Center));
        theme.Add(ShowPartWhen(":focus-visible", ButtonTemplates.FocusRing));
        return theme;
    }

    private static ControlTheme AnyButton(Type target, IControlTemplate template, string litWhen) => new(target)
    {
        Setters =
        {
            new Setter(TemplatedControl.TemplateProperty, template),
            new Setter(TemplatedControl.BackgroundProperty, Brushes.Transparent),
            new Setter(ContentControl.VerticalContentAlignmentProperty, VerticalAlignment.Center),
            new Setter(Control.FocusAdornerProperty, null),
            Set(TemplatedControl.PaddingProperty, FloatingTheme.ButtonPadding),
            Set(TemplatedControl.CornerRadiusProperty, FloatingTheme.ButtonCornerRadius),
            Set(Layoutable.MinWidthProperty, FloatingTheme.ButtonSize),
            Set(Layoutable.MinHeightProperty, FloatingTheme.ButtonSize),
        },
        Children =
        {
            new Style(button => button.Nesting().Template().OfType<Border>().Class(ButtonTemplates.Indicator))
            {
                Setters = { new Setter(Visual.IsVisibleProperty, false) },
            },
            When(litWhen, Fill(FloatingTheme.Hover)),
            When(":expanded", Fill(FloatingTheme.Hover)),
            When(":pressed", Fill(FloatingTheme.Pressed)),
            When(":disabled", Set(Visual.OpacityProperty, FloatingTheme.DisabledOpacity)),
        },
    };

    private static Style When(string pseudoClass, params Setter[] setters)
    {
        var style = new Style(control => control.Nesting().Class(pseudoClass));
        foreach (Setter setter in setters)
            style.Add(setter);
        return style;
    }

    private static Style ShowPartWhen(string pseudoClass, string part) =>
        new(control => control.Nesting().Class(pseudoClass).Template().Name(part)) { Setters = { new Setter(Visual.IsVisibleProperty, true) } };

    private static Setter Fill(FloatingResource<IBrush> brush) => Set(TemplatedControl.BackgroundProperty, brush);

    private static Setter Set<T>(AvaloniaProperty property, FloatingResource<T> resource)
        where T : notnull => new(property, resource.ToBinding());
}
