using Avalonia.Media;

namespace EditorTooltips.Plugins.CodeHighlight;

/// <summary>Which colour a TextMate scope has.</summary>
internal static class Scopes
{
    /// <summary>The first prefix that fits counts. One without a colour keeps a scope from the broader prefix after it.</summary>
    private static readonly (string Prefix, TextStyle? Style)[] Rules =
    [
        .. Paint(CodeTheme.Keyword, "keyword.operator.new", "keyword.operator.expression", "keyword.operator.logical.python"),
        .. Paint(null, "keyword.operator", "meta.embedded", "meta.template.expression", "meta.interpolation", "string.unquoted.argument", "entity.name.variable"),
        .. Paint(CodeTheme.Comment, "comment"),
        .. Paint(CodeTheme.Function, "entity.name.function", "entity.name.command", "support.function", "entity.other.attribute-name", "support.type.property-name", "markup.heading", "meta.diff"),
        .. Paint(CodeTheme.Tag, "entity.name.tag", "markup.deleted"),
        .. Paint(CodeTheme.Type, "entity.name.type", "entity.name.class", "entity.other.inherited-class", "support.type", "support.class"),
        .. Paint(CodeTheme.Keyword, "keyword", "storage", "variable.language"),
        .. Paint(CodeTheme.Constant, "constant", "support.constant"),
        .. Paint(CodeTheme.Text, "string", "markup.inserted"),
    ];

    /// <summary>By the innermost scope that has a rule.</summary>
    public static TextStyle? StyleOf(List<string> scopes)
    {
        for (int depth = scopes.Count - 1; depth >= 0; depth--)
        {
            foreach ((string prefix, TextStyle? style) in Rules)
            {
                if (scopes[depth].StartsWith(prefix, StringComparison.Ordinal))
                    return style;
            }
        }

        return null;
    }

    private static IEnumerable<(string, TextStyle?)> Paint(ThemeResource<IBrush>? colour, params string[] prefixes) =>
        prefixes.Select(prefix => (prefix, colour is null ? null : new TextStyle { Foreground = colour }));
}
