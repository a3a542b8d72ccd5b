using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Controls.Presenters;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Data;
using Avalonia.Data.Converters;
using Avalonia.Layout;

namespace EditorTooltips.Floating;

/// <summary>The templates of a surface's buttons and rows.</summary>
internal static class ButtonTemplates
{
    /// <summary>The class of the parts that only a state shows.</summary>
    public const string Indicator = "indicator";

    public const string FocusRing = "PART_FocusRing";

    /// <summary>The bar under a mixed toggle, and the one beside the active row.</summary>
    public const string Mark = "PART_Mark";

    private const double Stroke = 2;

    public static IControlTemplate Centred => new FuncControlTemplate((_, names) =>
    {
        Border ring = IndicatorPart(FocusRing, Border.BorderBrushProperty, names);
        ring.BorderThickness = new Thickness(Stroke);
        Follow(ring, TemplatedControl.CornerRadiusProperty);

        Border bar = Bar(names, HorizontalAlignment.Center, VerticalAlignment.Bottom);
        (bar.Width, bar.Height, bar.Margin) = (5 * Stroke, Stroke, new Thickness(0, 0, 0, Stroke));
        return new Panel { Children = { Frame(Content(names), names), bar, ring } };
    });

    public static IControlTemplate Row => new FuncControlTemplate((_, names) =>
    {
        ContentPresenter icon = Beside("PART_Icon", FloatingItem.IconProperty, Dock.Left, names);
        ContentPresenter hint = Beside("PART_Hint", FloatingItem.HintProperty, Dock.Right, names);
        FloatingTheme.CaptionFontSize.Bind(hint, TextElement.FontSizeProperty);
        var row = new DockPanel { Margin = new Thickness(Stroke, 0), Children = { icon, hint, Content(names) } };
        FloatingTheme.Spacing.Bind(row, DockPanel.HorizontalSpacingProperty);

        Border bar = Bar(names, HorizontalAlignment.Left, VerticalAlignment.Stretch);
        (bar.Width, bar.Margin) = (Stroke, new Thickness(0, 4 * Stroke));
        return new Panel { Children = { Frame(row, names), bar } };
    });

    private static Border Frame(Control child, INameScope names)
    {
        Border frame = new Border { Name = "PART_Frame", Child = child }.RegisterInNameScope(names);
        Follow(
            frame,
            TemplatedControl.BackgroundProperty,
            TemplatedControl.BorderBrushProperty,
            TemplatedControl.BorderThicknessProperty,
            TemplatedControl.CornerRadiusProperty,
            TemplatedControl.PaddingProperty);
        return frame;
    }

    private static ContentPresenter Content(INameScope names)
    {
        ContentPresenter content = new ContentPresenter { Name = "PART_ContentPresenter" }.RegisterInNameScope(names);
        Follow(
            content,
            ContentControl.ContentProperty,
            ContentControl.ContentTemplateProperty,
            ContentControl.HorizontalContentAlignmentProperty,
            ContentControl.VerticalContentAlignmentProperty);
        return content;
    }

    private static ContentPresenter Beside(string name, AvaloniaProperty property, Dock dock, INameScope names)
    {
        var part = new ContentPresenter { Name = name, VerticalAlignment = VerticalAlignment.Center, [DockPanel.DockProperty] = dock };
        part.Bind(ContentPresenter.ContentProperty, new TemplateBinding(property));
        part.Bind(Visual.IsVisibleProperty, new TemplateBinding(property) { Converter = ObjectConverters.IsNotNull });
        FloatingTheme.Muted.Bind(part, TextElement.ForegroundProperty);
        return part.RegisterInNameScope(names);
    }

    private static Border Bar(INameScope names, HorizontalAlignment across, VerticalAlignment down)
    {
        Border bar = IndicatorPart(Mark, Border.BackgroundProperty, names);
        (bar.HorizontalAlignment, bar.VerticalAlignment, bar.CornerRadius) = (across, down, new CornerRadius(Stroke / 2));
        return bar;
    }

    private static Border IndicatorPart(string name, AvaloniaProperty ink, INameScope names)
    {
        var part = new Border { Name = name, Classes = { Indicator }, IsHitTestVisible = false };
        FloatingTheme.Accent.Bind(part, ink);
        return part.RegisterInNameScope(names);
    }

    private static void Follow(Control part, params AvaloniaProperty[] properties)
    {
        foreach (AvaloniaProperty property in properties)
            part.Bind(property, new TemplateBinding(property));
    }
}
