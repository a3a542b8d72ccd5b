using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>
/// Adds a blank line where an edit would make a paragraph swallow the block below it. Right under text, a rule or an empty
/// <c>- </c> is a heading's underline, and a definition, indented code or <c>2.</c> is more text.
/// </summary>
internal static partial class Seams
{
    public static DocumentEdit Keep(MarkdownDocument document, DocumentEdit edit)
    {
        if (edit.Changes.IsEmpty)
            return edit;

        // Most keys are in the middle of a line's text, and are settled without parsing anything.
        TextSnapshot text = document.Text.Apply(edit.Changes);
        SourceRange edited = text.LineAt(edit.Changes[0].From);
        bool isBareMarker = edited.Length < 80 && BareMarker().IsMatch(text.GetText(edited));
        if (!isBareMarker && !MayJoinLineBelow(document, edit.Changes))
            return edit;

        return edit.Then(document, (changed, selection) =>
        {
            SourceLine?[] swallowed = [isBareMarker ? SwallowedItem(document, changed, edited.From) : null, SwallowedBelow(document, changed, edit.Changes)];
            var blankLines = new ChangeSet(swallowed.OfType<SourceLine>().Take(1).Select(line => BlankLineBefore(changed, line)));
            return blankLines.IsEmpty ? null : new DocumentEdit(blankLines, selection.Map(blankLines)) { Waiting = edit.Waiting };
        });
    }

    private static bool MayJoinLineBelow(MarkdownDocument document, ChangeSet changes)
    {
        SourceLine line = document.LineAt(changes[0].From);
        return line.Block is null || changes[^1].To > line.Range.To || changes.Any(change => change.Text.AsSpan().ContainsAny('\r', '\n'));
    }

    /// <summary>An empty item cannot interrupt a paragraph. A freshly typed <c>* </c> may: it is harmless until its text follows.</summary>
    private static SourceLine? SwallowedItem(MarkdownDocument before, MarkdownDocument after, int lineStart)
    {
        SourceLine line = after.LineAt(lineStart);
        bool wasItem = before.LineAt(lineStart).Prefixes is [.., { Marker.IsEmpty: false, Node: var item }] && item.Type == Nodes.ListItem;
        return ContinuesText(line) && (wasItem || line.Block!.Type == Nodes.Heading) ? line : null;
    }

    private static SourceLine? SwallowedBelow(MarkdownDocument before, MarkdownDocument after, ChangeSet changes)
    {
        SourceLine lastEdited = before.LineAt(changes[^1].To);
        bool isUntouched = changes[^1].To == lastEdited.Range.From && after.Text.LineAt(changes[^1].To + changes.Growth).Length == lastEdited.Range.Length;
        if ((isUntouched && !lastEdited.IsBlank ? lastEdited : before.LineAfter(lastEdited)) is not { } below || !StartsOtherBlock(below))
            return null;
        SourceLine now = after.LineAt(below.Range.From + changes.Growth);
        return ContinuesText(now) ? now : null;
    }

    private static bool StartsOtherBlock(SourceLine line) =>
        line.Prefixes.Any(prefix => prefix.Node.Type == Nodes.ListItem && !prefix.Marker.IsEmpty)
        || (line.Block is { } block && block.From >= line.Range.From && block.Type != Nodes.Paragraph);

    private static bool ContinuesText(SourceLine line) => line.Block is { HasInlines: true } block && block.From < line.Range.From;

    private static TextEdit BlankLineBefore(MarkdownDocument document, SourceLine line)
    {
        string quotes = document.GetText(line.Range.From, line.ContentStart).TrimEnd();
        return TextEdit.Insert(line.Range.From, quotes + document.LineEnding);
    }

    [GeneratedRegex(@"^[ \t>]*(?:[-+*]|\d+[.)])[ \t]+$")]
    private static partial Regex BareMarker();
}
