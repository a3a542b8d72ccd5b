using System.Text.RegularExpressions;

namespace EditorTooltips.Plugins.Latex;

/// <summary>
/// Rewrites usual commands that the library lacks as the nearest that it has. The document keeps its own.
/// </summary>
internal static partial class TexDialect
{
    public static string Translate(string tex)
    {
        tex = Environment().Replace(tex, EnvironmentFor);
        tex = CommandWithArguments().Replace(tex, CommandWithArgumentsFor);
        tex = Negation().Replace(tex, match => match.Value.EndsWith('=') ? @"\neq " : @"\notin ");
        return Command().Replace(tex, CommandFor);
    }

    private static string EnvironmentFor(Match match)
    {
        string end = match.Groups["end"].Value;
        return match.Groups["name"].Value switch
        {
            "equation" or "displaymath" => "",
            "align" or "alignat" or "flalign" => $@"\{end}{{aligned}}",
            "gather" or "gathered" or "multline" => $@"\{end}{{gather}}",
            "smallmatrix" => $@"\{end}{{matrix}}",
            "dcases" => $@"\{end}{{cases}}",
            _ => match.Value,
        };
    }

    private static string CommandWithArgumentsFor(Match match)
    {
        (string first, string second) = (match.Groups["first"].Value, match.Groups["second"].Value);
        return match.Groups["name"].Value switch
        {
            "pmod" => $@"\quad(\mathrm{{mod}}\;{first})",
            "tag" => $@"\qquad\text{{({first})}}",
            "label" => " ",
            "overset" or "stackrel" => $" {second}^{{{first}}}",
            "underset" => $" {second}_{{{first}}}",
            var font => $@"\math{font["text".Length..]}{{{first.Replace(" ", @"\ ", StringComparison.Ordinal)}}}",
        };
    }

    private static string CommandFor(Match match) => match.Groups["name"].Value switch
    {
        "dfrac" or "tfrac" or "cfrac" => @"\frac ",
        "dbinom" or "tbinom" => @"\binom ",
        "boldsymbol" or "pmb" => @"\mathbfit ",
        "mathscr" => @"\mathcal ",
        "mbox" or "textnormal" => @"\text",
        "operatorname" => @"\operatorname",
        "big" or "bigl" or "bigr" or "bigm" or "Big" or "Bigl" or "Bigr" or "Bigm" => " ",
        "bigg" or "biggl" or "biggr" or "Bigg" or "Biggl" or "Biggr" or "middle" => " ",
        "nonumber" or "notag" or "boxed" or "mathop" or "mathrel" or "mathbin" or "mathord" => " ",
        "lvert" or "rvert" => "|",
        "lVert" or "rVert" => @"\|",
        "lbrack" => "[",
        "rbrack" => "]",
        "lt" => "<",
        "gt" => ">",
        "lnot" => @"\neg ",
        "implies" => @"\;\Longrightarrow\;",
        "impliedby" => @"\;\Longleftarrow\;",
        "coloneqq" => ":=",
        "dotsc" or "dotso" => @"\ldots ",
        "overrightarrow" => @"\vec ",
        "bmod" or "mod" => @"\;\mathrm{mod}\;",
        "underbrace" => @"\underline ",
        "overbrace" => @"\overline ",
        "xrightarrow" => @"\longrightarrow^",
        "xleftarrow" => @"\longleftarrow^",
        _ => match.Value,
    };

    [GeneratedRegex(@"\\(?<end>begin|end)\{(?<name>[a-z]+)\*?\}")]
    private static partial Regex Environment();

    /// <summary>It takes <c>\\</c> too, so that the letters after one are not read as a command.</summary>
    [GeneratedRegex(@"\\\\|\\(?<name>operatorname)\*|\\(?<name>[a-zA-Z]+)")]
    private static partial Regex Command();

    /// <summary>An argument may hold one more level of braces.</summary>
    [GeneratedRegex(
        @"\\(?<name>pmod|tag|label|textbf|textit|textrm|texttt|textsf)\{(?<first>[^{}]*)\}"
        + @"|\\(?<name>overset|underset|stackrel)"
        + @"\{(?<first>(?:[^{}]|\{[^{}]*\})*)\}\{(?<second>(?:[^{}]|\{[^{}]*\})*)\}")]
    private static partial Regex CommandWithArguments();

    [GeneratedRegex(@"\\not\s*(?:=|\\in\b)")]
    private static partial Regex Negation();
}
