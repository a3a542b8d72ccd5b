using System.Text;
using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>Links e-mail addresses. GitHub finds them last, in the text that a reader sees, so <c>a\_b@c.test</c> is one.</summary>
internal static partial class BareEmails
{
    /// <param name="text">What was parsed.</param>
    /// <param name="elements">The inlines of a block or a mark, which get the links.</param>
    /// <param name="content">Where they and the text between them lie.</param>
    public static void Link(string text, List<Element> elements, SourceRange content)
    {
        foreach (Element mark in elements.Where(element => element.Type is MarkType && element.Type != Marks.Code))
            Link(text, mark.Children ??= [], mark.Content!.Value);

        (string visible, List<int> offsets) = Read(text, elements, content);
        foreach (Match match in Address().Matches(visible).Where(match => match.Groups["dot"].Success))
        {
            var range = new SourceRange(offsets[match.Index], offsets[match.Index + match.Length]);
            var link = new Element(Nodes.Link, range)
            {
                LinkKind = LinkKind.Bare,
                Url = match.Groups["scheme"].Success ? match.Value : "mailto:" + match.Value,
                Children = elements.FindAll(element => range.Contains(element.Range)),
            };
            elements.RemoveAll(link.Children.Contains);
            elements.Insert(elements.FindLastIndex(element => element.To <= range.From) + 1, link);
        }
    }

    /// <summary>The plain text, with a space for each other inline, and the offset at which each character starts.</summary>
    private static (string Visible, List<int> Offsets) Read(string text, List<Element> elements, SourceRange content)
    {
        var visible = new StringBuilder();
        var offsets = new List<int>();
        int next = 0;
        for (int offset = content.From; offset < content.To;)
        {
            Element? element = next < elements.Count && elements[next].From <= offset ? elements[next++] : null;
            offsets.Add(offset);
            visible.Append(element is null ? text[offset] : element.Text is [var only] ? only : ' ');
            offset = element?.To ?? offset + 1;
        }

        offsets.Add(content.To);
        return (visible.ToString(), offsets);
    }

    [GeneratedRegex(@"(?:(?<![A-Za-z0-9])(?<scheme>mailto:|xmpp:)|(?<![A-Za-z0-9.+_-]))(?>[A-Za-z0-9.+_-]+)"
        + @"@(?>(?:[A-Za-z0-9_-]|(?<dot>\.)(?=[A-Za-z0-9]))+)(?<=[A-Za-z])(?!@)")]
    private static partial Regex Address();
}
