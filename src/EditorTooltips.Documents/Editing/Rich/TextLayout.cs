using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>
/// Writes the spaces and breaks of an edited text so that they mean no more than they seem to: no line is left blank,
/// no spaces add up to a hard break or an indent, and each hard break has a spelling that works where it now is.
/// Atoms keep their indices; one that has to go is written as nothing.
/// </summary>
internal sealed partial class TextLayout
{
    private const string Tag = "<br>";

    private readonly InlineText _text;
    private readonly List<Atom> _atoms;
    private readonly SyntaxNode? _block;

    private TextLayout(InlineText text, SyntaxNode? block) => (_text, _atoms, _block) = (text, [.. text.Atoms], block);

    /// <summary>A hard break that has no spelling yet.</summary>
    public static Atom NewBreak { get; } = new(default, "", AtomKind.HardBreak, "");

    private bool HasOneLine => _block is not null && _block.Type != Nodes.Paragraph && (_text.IsCell || _block.From < _block.Content.From);

    private string NewLine => field ??= _text.Document.LineEnding + (_block is null ? "" : RichLines.ContinuationOf(_block));

    public static InlineText Apply(InlineText text, SyntaxNode? block) => new TextLayout(text, block).Apply();

    public static bool IsSpace(Atom atom) => atom is { Kind: AtomKind.Space, Visible: " " or "\t" or "" };

    public static bool IsSoftBreak(Atom atom) => atom is { Kind: AtomKind.Space, Visible: "\n" };

    public static bool IsEmptyRoom(Atom atom) => IsSpace(atom) || IsSoftBreak(atom) || atom.Kind == AtomKind.HardBreak;

    /// <summary>The indices of the hard breaks that no text follows, other than tags, which need none.</summary>
    public static IEnumerable<int> TrailingBreaks(InlineText text)
    {
        int start = text.Atoms.FindLastIndex(atom => !IsEmptyRoom(atom)) + 1;
        return Enumerable.Range(start, text.Atoms.Count - start).Where(index => EndsLine(text, text.Atoms[index]));
    }

    /// <summary>A line ending, and the prefixes after it.</summary>
    [GeneratedRegex(@"(?:\r\n?|\n)[ \t>]*")]
    public static partial Regex LineStart();

    private static string SourceOf(InlineText text, Atom atom) => atom.Written ?? text.Document.Text.GetText(atom.Source);

    private static bool EndsLine(InlineText text, Atom atom) => atom.Kind == AtomKind.HardBreak && !SourceOf(text, atom).StartsWith('<');

    private InlineText Apply()
    {
        int[] trailing = _block?.Type == Nodes.Paragraph ? [.. TrailingBreaks(_text)] : [];
        int lastText = _atoms.FindLastIndex(atom => !IsEmptyRoom(atom));
        bool lineHasText = false;
        for (int index = 0; index < _atoms.Count; index++)
        {
            Atom atom = _atoms[index];
            if (IsSoftBreak(atom))
                lineHasText = !WriteSoftBreak(index, lineHasText) && lineHasText;
            else if (EndsLine(_text, atom))
                lineHasText = !WriteHardBreak(index, lineHasText, isTrailing: index > lastText, isLast: index == trailing.LastOrDefault(-1));
            else
                lineHasText |= !IsSpace(atom);
        }

        DropIndent();
        InlineText text = _text with { Atoms = _atoms };
        return trailing is [var first, ..] ? text.Cut(first, _atoms.Count, _ => true) : text;
    }

    /// <returns>Whether it still ends its line.</returns>
    private bool WriteSoftBreak(int index, bool lineHasText)
    {
        int next = _atoms.FindIndex(index + 1, atom => !IsSpace(atom));
        bool nextLineHasText = next >= 0 && !IsSoftBreak(_atoms[next]) && !EndsLine(_text, _atoms[next]);
        if (HasOneLine || !lineHasText || !nextLineHasText)
        {
            _atoms[index] = _atoms[index] with { Visible = " ", Written = " " };
            return false;
        }

        bool isInCode = _text.Spans.Exists(span => span.IsVerbatim && span.Covers(index));
        for (int space = index - 1; !isInCode && space > 0 && IsSpace(_atoms[space]) && IsSpace(_atoms[space - 1]); space--)
            Drop(space);
        return true;
    }

    /// <returns>Whether it still ends its line.</returns>
    private bool WriteHardBreak(int index, bool lineHasText, bool isTrailing, bool isLast)
    {
        Atom atom = _atoms[index];
        string source = SourceOf(_text, atom);
        if (HasOneLine || (isTrailing && !isLast))
        {
            _atoms[index] = atom with { Written = Tag };
            return false;
        }

        if (isLast)
        {
            // See RichLines.IsOpenRow. No parser reads it as a break yet.
            _atoms[index] = new Atom(atom.Source, "", AtomKind.Space, "  " + NewLine + " ");
            for (int space = index + 1; space < _atoms.Count; space++)
                Drop(space);
        }
        else if (!lineHasText && !source.StartsWith('\\'))
        {
            _atoms[index] = atom with { Written = "\\" + NewLine };
        }
        else if (source.Length == 0)
        {
            _atoms[index] = atom with { Written = (UsesBackslashBreaks() ? "\\" : "  ") + NewLine };
        }

        return true;
    }

    private bool UsesBackslashBreaks() => _text.Atoms.Exists(atom => atom.Kind == AtomKind.HardBreak && SourceOf(_text, atom).StartsWith('\\'));

    /// <summary>One space may stay before the text, for the word that someone deleted and is about to retype. More would indent it.</summary>
    private void DropIndent()
    {
        // After an item's marker even one would change how far the item's other lines have to be indented.
        bool keepsOne = _block?.Parent is not { } parent || parent.Type != Nodes.ListItem || parent.Range.To == _text.Document.Text.LineAt(parent.From).To;
        keepsOne &= _text.Document.Text.CharAt(_text.Bounds.From - 1) != ' ' || _text.Document.Text.CharAt(_text.Bounds.From - 2) != ' ';
        for (int index = keepsOne && _atoms is [{ Visible: " " }, ..] ? 1 : 0; index < _atoms.Count && IsSpace(_atoms[index]); index++)
        {
            if (!_text.Spans.Exists(span => span.Covers(index) && !span.IsEmphasis))
                Drop(index);
        }
    }

    private void Drop(int index) => _atoms[index] = new Atom(_atoms[index].Source, "", AtomKind.Space, "");
}
