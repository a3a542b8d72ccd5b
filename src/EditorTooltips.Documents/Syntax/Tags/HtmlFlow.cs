using System.Net;
using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>Reads one HTML block as a browser would let it flow: into text, pictures, breaks, and what takes no room.</summary>
internal sealed partial class HtmlFlow
{
    private readonly int _start;
    private readonly List<HtmlPart> _parts = [];

    /// <summary>The tags and white space since the last thing that shows.</summary>
    private readonly List<(SourceRange Range, Gap Kind)> _gap = [];
    private bool _rowHasText;
    private bool _wantsSpace;
    private bool _isDrawn = true;

    public HtmlFlow(SyntaxNode block)
    {
        _start = block.From;
        Range = block.Range;
        string source = WithoutPrefixes(block);
        foreach (ValueMatch token in Token().EnumerateMatches(source))
            Take(new SourceRange(token.Index, token.Index + token.Length).Shift(_start), source.AsSpan(token.Index, token.Length));
        HideGap();

        // A lone inline tag, as in a paragraph.
        _isDrawn &= Tags is not [{ IsInline: true }];
    }

    private enum Gap
    {
        Tag,
        BlockTag,
        Space,
        LineEnding,
    }

    public SourceRange Range { get; }

    public List<HtmlTag> Tags { get; } = [];

    /// <summary>Null if it has a tag that we do not draw, so that all of it shows as source.</summary>
    public IReadOnlyList<HtmlPart>? Parts => _isDrawn ? _parts : null;

    /// <summary>The markers of quotes become spaces, so that offsets stay as they are.</summary>
    private static string WithoutPrefixes(SyntaxNode block)
    {
        string source = block.Document.Text.GetText(block.Range);
        if (block.Parent is null)
            return source;

        char[] blanked = source.ToCharArray();
        foreach (SourceLine line in block.Document.LinesIn(block.Range).Skip(1))
            Array.Fill(blanked, ' ', line.Range.From - block.From, line.ContentStart - line.Range.From);
        return new string(blanked);
    }

    [GeneratedRegex(@"<!--(?s:.*?)-->|" + HtmlTag.Pattern + @"|&#?\w{1,32};|\r\n?|\n|[ \t]+|[^<&\s]+|(?s:.)")]
    private static partial Regex Token();

    private void Take(SourceRange range, ReadOnlySpan<char> token)
    {
        switch (token)
        {
            case ['<', '!', '-', '-', ..]:
                Show(new HtmlPart(HtmlPartKind.Comment, range));
                break;
            case ['<', _, .., '>']:
                TakeTag(new HtmlTag(range.From, token.ToString()));
                break;
            case ['&', _, .., ';'] when WebUtility.HtmlDecode(token.ToString()) is var decoded && decoded.Length < token.Length:
                Show(new HtmlPart(HtmlPartKind.Replaced, range, decoded.ReplaceLineEndings(" ")));
                break;
            case ['\r' or '\n', ..]:
                _gap.Add((range, Gap.LineEnding));
                break;
            case [' ' or '\t', ..] when _gap.Count > 0 || !_rowHasText:
                _gap.Add((range, Gap.Space));
                break;
            default:
                // An instruction, a declaration, or a tag or comment that never ends.
                _isDrawn &= !(token is ['<'] && range.From == _start);
                Show(new HtmlPart(HtmlPartKind.Text, range));
                _wantsSpace = token[0] is not (' ' or '\t');
                break;
        }
    }

    private void TakeTag(HtmlTag tag)
    {
        HtmlTag? previous = Tags.LastOrDefault();
        Tags.Add(tag);
        _isDrawn &= tag.IsDrawn;
        if (tag.Name == "img")
            Show(new HtmlPart(HtmlPartKind.Picture, tag.Range));
        else if (tag.Name == "br" && _rowHasText)
            ShowBreak(tag);
        else if (tag.Name == "hr")
            ShowRule(tag);
        else
            Hide(tag, isEmptied: previous is not null && IsEmptied(previous, tag));
    }

    /// <summary>A box that aligns nothing, such as an anchor's <c>div</c>, was most likely never meant to hold text.</summary>
    private bool IsEmptied(HtmlTag opening, HtmlTag closing)
    {
        bool holdsNothing = !opening.IsClosing && closing.IsClosing && opening.Name == closing.Name && _gap.Exists(item => item.Range == opening.Range);
        return holdsNothing && opening.IsBlock && opening.Name != "details" && (opening.Name != "div" || opening.Get("align") is not null);
    }

    private void Hide(HtmlTag tag, bool isEmptied)
    {
        // Whoever has deleted all of a heading's text needs a place to type the new one.
        if (isEmptied)
            Show(new HtmlPart(HtmlPartKind.Text, new SourceRange(tag.Range.From, tag.Range.From)));

        _gap.Add((tag.Range, tag.IsBlock ? Gap.BlockTag : Gap.Tag));
        _rowHasText &= !tag.IsBlock;
    }

    private void ShowBreak(HtmlTag tag)
    {
        _wantsSpace = false;
        Show(new HtmlPart(HtmlPartKind.Replaced, tag.Range, "\n"));
        _wantsSpace = false;
    }

    private void ShowRule(HtmlTag tag)
    {
        _gap.Add((new SourceRange(tag.Range.From, tag.Range.From), Gap.BlockTag));
        Show(new HtmlPart(HtmlPartKind.Rule, tag.Range));
        _gap.Add((new SourceRange(tag.Range.To, tag.Range.To), Gap.BlockTag));
        _rowHasText = false;
    }

    private void Show(HtmlPart part)
    {
        ShowGap();
        if (part.Kind == HtmlPartKind.Text && _parts is [.., { Kind: HtmlPartKind.Text } before] && before.Range.To == part.Range.From)
            _parts[^1] = before with { Range = before.Range with { To = part.Range.To } };
        else
            _parts.Add(part);
        (_rowHasText, _wantsSpace) = (true, true);
    }

    /// <summary>Between two things that show, a gap is a new paragraph, a new row, a space or nothing.</summary>
    private void ShowGap()
    {
        bool startsParagraph = _gap.Exists(item => item.Kind == Gap.BlockTag);
        int joint = _parts.Count == 0 ? -1
            : !startsParagraph ? _gap.FindIndex(item => _wantsSpace && item.Kind is Gap.Space or Gap.LineEnding)
            : _gap.FindIndex(item => item.Kind == Gap.LineEnding) is >= 0 and int ending ? ending
            : _gap.FindIndex(item => item.Kind == Gap.BlockTag);
        if (joint >= 0)
        {
            (SourceRange range, Gap kind) = _gap[joint];
            AddHidden(new SourceRange(_gap[0].Range.From, range.From));
            if (!startsParagraph || kind != Gap.LineEnding)
                _parts.Add(new HtmlPart(HtmlPartKind.Replaced, range, startsParagraph ? "\n" : " "));
            _gap.RemoveRange(0, joint + 1);
        }

        HideGap();
    }

    private void HideGap()
    {
        if (_gap.Count > 0)
            AddHidden(new SourceRange(_gap[0].Range.From, _gap[^1].Range.To));
        _gap.Clear();
    }

    private void AddHidden(SourceRange range)
    {
        if (!range.IsEmpty)
            _parts.Add(new HtmlPart(HtmlPartKind.Hidden, range));
    }
}
