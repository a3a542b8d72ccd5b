using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Tests.Editing;

/// <summary>A visible character of a paragraph, heading or cell other than whitespace, with its formatting.</summary>
/// <param name="Source">Where it is written.</param>
/// <param name="Whole">The code span, address or tag that it is in, which marks do not split; else its source.</param>
/// <param name="Text">What shows.</param>
/// <param name="Marks">The names of its marks, sorted.</param>
/// <param name="Url">Of its link, unless that is bare.</param>
internal sealed record Letter(SourceRange Source, SourceRange Whole, string Text, SortedSet<string> Marks, string Url)
{
    public bool IsPunctuation => Text.Length == 1 && (char.IsPunctuation(Text[0]) || char.IsSymbol(Text[0])) || Source.Length > Text.Length;

    public bool IsObject { get; init; }

    public static List<Letter> AllOf(MarkdownDocument document)
    {
        var letters = new List<Letter>();
        foreach (SyntaxNode block in document.BlocksIn(new SourceRange(0, document.Length)).Where(IsText))
            Read(document, block, null, [], null, letters);
        return letters;
    }

    public static bool IsText(SyntaxNode block) => block.Type == Nodes.Paragraph || block.Type == Nodes.Heading || block.Type == Nodes.TableCell;

    public string Format(MarkType except = null) => $"{string.Join(',', Marks.Where(mark => mark != except?.Name))} {Url}";

    private static void Read(MarkdownDocument document, SyntaxNode parent, SourceRange? whole, SortedSet<string> marks, string url, List<Letter> letters)
    {
        for (int offset = parent.Content.From; offset < parent.Content.To;)
        {
            SyntaxNode child = parent.Children.FirstOrDefault(node => node.Range.From == offset);
            SourceRange source = child?.Range ?? new SourceRange(offset, offset + 1);
            if (child is not null && !child.Content.IsEmpty && (child.Type is MarkType || child.Type == Nodes.Link || child.Type == Nodes.HtmlInline))
            {
                bool isWhole = child.Type == Documents.Marks.Code || child.Type == Nodes.HtmlInline || child.LinkKind is LinkKind.Bare or LinkKind.Autolink;
                string inner = child.LinkKind is null or LinkKind.Bare ? url : child.Url;
                Read(document, child, isWhole ? child.Range : whole, child.Type is MarkType ? [.. marks, child.Type.Name] : marks, inner, letters);
            }
            else if (child?.Type != Nodes.HardBreak && offset >= document.LineAt(offset).ContentStart)
            {
                bool isObject = child is not null && child.Type != Nodes.Escape && child.Type != Nodes.Entity;
                foreach (char character in (isObject ? "\uFFFC" : child?.Text ?? document.Text.GetText(source)).Where(character => !char.IsWhiteSpace(character)))
                    letters.Add(new Letter(source, whole ?? source, character.ToString(), marks, url) { IsObject = isObject });
            }

            offset = source.To;
        }
    }
}
