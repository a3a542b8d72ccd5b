using System.Text;
using System.Text.RegularExpressions;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Spelling;

/// <summary>A word as it reads, and the source from its first letter to its last.</summary>
internal sealed record Word(string Text, SourceRange Range);

/// <summary>
/// Finds the words of a block that are worth checking: its text as it reads, less code, addresses and names from
/// programs.
/// </summary>
internal sealed partial class Prose
{
    /// <summary>
    /// Stands for code or an object. What is stuck to one, as in <c>`int`s</c>, is no word of its own.
    /// </summary>
    private const char Object = '\uFFFC';

    private readonly TextSnapshot _source;
    private readonly StringBuilder _text = new();
    private readonly List<SourceRange> _places = [];

    private Prose(TextSnapshot source) => _source = source;

    public static IEnumerable<Word> WordsIn(MarkdownDocument document, SourceRange range) => document.BlocksIn(range)
        .Where(block => block.Type == Nodes.Paragraph || block.Type == Nodes.Heading || block.Type == Nodes.TableCell)
        .SelectMany(block => new Prose(document.Text).WordsOf(block))
        .Where(word => word.Range.Touches(range));

    private static bool IsProse(SyntaxNode inline) => inline.Type is MarkType
        ? inline.Type != Marks.Code && inline.Type != Marks.Keyboard
        : inline.Type == Nodes.Link && inline.LinkKind is LinkKind.Inline or LinkKind.Reference;

    /// <summary>
    /// Neither "NASA" nor "iPhone" is in a dictionary, and scripts without spaces have no words to look up.
    /// </summary>
    private static bool IsWorthChecking(string word) =>
        word.Length > 1 && !word.Skip(1).Any(char.IsUpper) && !Unspaced().IsMatch(word);

    [GeneratedRegex(@"\S+")]
    private static partial Regex Token();

    /// <summary>
    /// Such as <c>src/main</c>, <c>a.out</c>, <c>snake_case</c>, <c>x86</c>, <c>@name</c>, <c>#tag</c> and
    /// <c>:emoji:</c>.
    /// </summary>
    [GeneratedRegex(@"[/\\@#_=\d\uFFFC]|\p{L}[.:]+\p{L}|^[.:$]\p{L}")]
    private static partial Regex Technical();

    [GeneratedRegex(@"\p{L}[\p{L}\p{M}]*(?:['’]\p{L}[\p{L}\p{M}]*)*")]
    private static partial Regex Letters();

    [GeneratedRegex(@"[\p{IsThai}\p{IsHiragana}\p{IsKatakana}\p{IsCJKUnifiedIdeographs}]")]
    private static partial Regex Unspaced();

    private IEnumerable<Word> WordsOf(SyntaxNode block)
    {
        Read(block);
        foreach (Match token in Token().Matches(_text.ToString()).Where(token => !Technical().IsMatch(token.Value)))
        {
            foreach (Match word in Letters().Matches(token.Value).Where(word => IsWorthChecking(word.Value)))
            {
                int first = token.Index + word.Index;
                yield return new Word(
                    word.Value, new SourceRange(_places[first].From, _places[first + word.Length - 1].To));
            }
        }
    }

    private void Read(SyntaxNode parent)
    {
        int position = parent.Content.From;
        foreach (SyntaxNode child in parent.Children)
        {
            ReadPlain(position, child.Range.From);
            if (IsProse(child))
                Read(child);
            else
                Append(TextOf(child), child.Range);
            position = child.Range.To;
        }

        ReadPlain(position, parent.Content.To);
    }

    private static string TextOf(SyntaxNode inline)
    {
        if (inline.Type == Nodes.Escape || inline.Type == Nodes.Entity)
            return inline.Text ?? "";
        bool standsApart =
            inline.Type == Nodes.HardBreak || inline.Type == Nodes.FootnoteReference || inline.Type == Nodes.HtmlInline;
        return standsApart ? " " : $"{Object}";
    }

    private void ReadPlain(int from, int to)
    {
        _text.Append(_source.GetText(from, Math.Max(from, to)));
        for (int offset = from; offset < to; offset++)
            _places.Add(new SourceRange(offset, offset + 1));
    }

    private void Append(string text, SourceRange place)
    {
        _text.Append(text);
        _places.AddRange(Enumerable.Repeat(place, text.Length));
    }
}
