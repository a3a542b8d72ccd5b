namespace EditorTooltips.Documents;

/// <summary>Indents and outdents the lines of a code block.</summary>
internal static class CodeLines
{
    public static bool IsFence(SourceLine line) => line.Block is { IsFenced: true } block && block.Markup.Any(line.Range.Contains);

    /// <summary>Within a line, Tab types a tab. Null where there is nothing to indent or outdent, so that the key can move the focus.</summary>
    public static DocumentEdit? Shift(MarkdownDocument document, TextSelection selection, bool forward)
    {
        SourceLine first = document.LineAt(selection.From);
        if (forward && first.Range.Contains(selection.Range))
            return IsFence(first) ? null : DocumentEdit.Replace(selection.Range, "\t");

        var changes = new ChangeSet(document.LinesIn(selection.Range)
            .Where(line => !IsFence(line) && !line.Content.IsEmpty && (line.Range == first.Range || line.ContentStart < selection.To))
            .Select(line => forward ? TextEdit.Insert(line.ContentStart, "\t") : new TextEdit(line.ContentStart, line.ContentStart + FirstStep(document.Text.GetText(line.Content)), "")));
        return changes.IsEmpty ? null : new DocumentEdit(changes, selection.Map(changes));
    }

    private static int FirstStep(string code) => code[0] == '\t' ? 1 : Math.Min(LineCursor.TabSize, code.Length - code.AsSpan().TrimStart(' ').Length);
}
