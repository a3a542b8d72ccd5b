using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Data;
using Avalonia.Styling;

namespace EditorTooltips;

/// <summary>The default theme of a <see cref="MarkdownEditor"/>: a frame. The page inside it draws the background and the padding, which scroll.</summary>
internal static class MarkdownEditorTheme
{
    public const string HostPart = "PART_Host";

    public static ControlTheme Make() => new(typeof(MarkdownEditor))
    {
        Setters =
        {
            new Setter(TemplatedControl.TemplateProperty, new FuncControlTemplate((_, names) => Frame(names))),
            new Setter(Control.FocusAdornerProperty, null),
        },
    };

    private static Border Frame(INameScope names)
    {
        Border host = new Border { Name = HostPart, ClipToBounds = true }.RegisterInNameScope(names);
        Border frame = new Border { Name = "PART_Frame", Child = host }.RegisterInNameScope(names);
        foreach (AvaloniaProperty property in (AvaloniaProperty[])[Border.BorderBrushProperty, Border.BorderThicknessProperty, Border.CornerRadiusProperty])
            frame.Bind(property, new TemplateBinding(property));

        // The page is square, and would cover the inside of a rounded border.
        host.Bind(Border.CornerRadiusProperty, new TemplateBinding(Border.CornerRadiusProperty));
        return frame;
    }
}
