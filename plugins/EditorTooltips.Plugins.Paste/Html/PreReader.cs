using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Reads a <c>pre</c> as code, without its highlighter's markup but with its language.</summary>
internal static partial class PreReader
{
    public static CodeBlock Read(IElement pre, HtmlReader reader)
    {
        var text = new StringBuilder();
        Append(text, pre, reader);
        string code = text.Replace("\r", "").Replace('\u00A0', ' ').ToString().TrimEnd('\n');

        IElement? inner = pre.Children.FirstOrDefault(child => child.LocalName == "code");
        IElement?[] labelled = [inner, pre, pre.ParentElement, pre.ParentElement?.ParentElement];
        string? language = labelled.OfType<IElement>().Select(LanguageOf).FirstOrDefault(found => found is not null);

        // Some code editors copy a styled pre, whatever kind of file is open.
        bool isFromEditor = inner is null
            && language is null
            && pre.ParentElement?.ChildElementCount == 1
            && reader.CssOf(pre).Added.HasFlag(Format.MonospacedFont);
        return new CodeBlock(code.Length == 0 ? [] : [.. code.Split('\n')], language, IsGuessed: isFromEditor);
    }

    private static void Append(StringBuilder text, IElement parent, HtmlReader reader)
    {
        foreach (INode node in parent.ChildNodes)
        {
            if (node is IText part)
            {
                text.Append(part.Data);
            }
            else if (node is IElement { LocalName: not "button" } element && !reader.IsUnseen(element))
            {
                Append(text, element, reader);
                bool endsLine = HtmlReader.IsBlock(element) && text.Length > 0 && text[^1] != '\n';
                text.Append(endsLine || element.LocalName == "br" ? "\n" : "");
            }
        }
    }

    private static string? LanguageOf(IElement element)
    {
        string? named = element.GetAttribute("data-language") ?? element.GetAttribute("data-lang");
        named ??= element.LocalName == "pre" ? element.GetAttribute("lang") : null;
        Match match = LanguageClass().Match(named is null ? element.ClassName ?? "" : "language-" + named);
        return match.Success && match.Groups[1].Value is not ("none" or "plaintext" or "default")
            ? match.Groups[1].Value
            : null;
    }

    [GeneratedRegex(@"(?:^|\s)(?:language-|lang-|highlight-source-|highlight-text-|highlight-|brush:\s*)([\w+#.-]+)")]
    private static partial Regex LanguageClass();
}
