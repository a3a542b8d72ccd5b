namespace EditorTooltips.Documents.Tests;

/// <summary>A document written with its selection as «…» or its caret as ‸, and with ⏎ for each line feed.</summary>
internal sealed record MarkedText(MarkdownDocument Document, TextSelection Selection)
{
    public static MarkedText Parse(string marked)
    {
        int from = Math.Max(0, marked.IndexOfAny(['«', '‸']));
        int to = Math.Max(from, marked.IndexOf('»', StringComparison.Ordinal) - 1);
        string text = string.Concat(marked.Replace('⏎', '\n').Where(character => character is not ('«' or '»' or '‸')));
        return new MarkedText(MarkdownDocument.Parse(text, Schema.Gfm), new TextSelection(from, to));
    }

    /// <summary>The text after an edit, written the same way. Null if the edit does not apply.</summary>
    public string? After(DocumentEdit? edit)
    {
        if (edit is null)
            return null;
        string text = Document.Apply(edit.Changes).ToString().Replace('\n', '⏎');
        return edit.Selection.IsEmpty
            ? text.Insert(edit.Selection.Head, "‸")
            : text.Insert(edit.Selection.To, "»").Insert(edit.Selection.From, "«");
    }
}
