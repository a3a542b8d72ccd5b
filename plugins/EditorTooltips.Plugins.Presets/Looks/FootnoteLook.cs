using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

internal static class FootnoteLook
{
    private static readonly TextStyle Note = new() { Scale = MarkdownTheme.SmallScale, Foreground = MarkdownTheme.QuoteForeground };
    private static readonly TextStyle Marker = new() { Scale = MarkdownTheme.SmallScale, Foreground = MarkdownTheme.Link };

    private static readonly TextStyle Reference = SpanStyles.Superscript with { Foreground = MarkdownTheme.Link, FontWeight = FontWeight.Medium };

    public static void DecorateReference(LineDecorations line, SyntaxNode reference)
    {
        if (line.View.Options.IsRich)
            line.Style(reference.Range, Reference).Replace(reference.Range, reference.Info!);
        else
            line.Style(reference.Content, Reference).Markup(reference);
    }

    public static void DecorateDefinition(LineDecorations line, SyntaxNode footnote)
    {
        if (line.PrefixOf(footnote) is not { } prefix)
            return;

        var label = new Label($"{footnote.Info}.", Marker);
        double indent = line.View.Resolve(MarkdownTheme.ListIndent);
        if (footnote.Info!.Length > 2)
            indent = Math.Max(indent, Math.Ceiling(line.View.Format(label.Text, Marker).Width + label.Gap));
        line.Style(Note).Indent(prefix.Range, indent, prefix.Marker.IsEmpty ? null : label);
    }
}
