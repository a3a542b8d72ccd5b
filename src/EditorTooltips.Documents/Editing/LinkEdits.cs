namespace EditorTooltips.Documents;

/// <summary>Edits that make, change and remove links and images.</summary>
public static class LinkEdits
{
    /// <summary>The link that holds a selection. A caret just outside a link's markup is not in it.</summary>
    public static SyntaxNode? LinkAround(MarkdownDocument document, TextSelection selection)
    {
        ArgumentNullException.ThrowIfNull(document);
        return TextBlocks.InlinesAt(document, selection.From).FirstOrDefault(node => node.Type == Nodes.Link && node.Range.Contains(selection.Range)
            && (!selection.IsEmpty || node.LinkKind == LinkKind.Bare || (node.From < selection.From && selection.To < node.Range.To)));
    }

    /// <summary>Whether <see cref="Set"/> has somewhere to write: not in a code block, raw HTML or front matter.</summary>
    public static bool CanSet(MarkdownDocument document, TextSelection selection)
    {
        ArgumentNullException.ThrowIfNull(document);
        return document.Schema.Contains(Nodes.Link) && (LinkAround(document, selection) is not null
            || (selection.IsEmpty ? TextBlocks.TakesText(document, selection.Head) : MarkEdits.Survey(document, selection, Nodes.Link) != Coverage.NotApplicable));
    }

    /// <summary>Whether the selection is in or over a link that has markup. For one of over 8,192 characters, the answer is yes.</summary>
    public static bool CanRemove(MarkdownDocument document, TextSelection selection) => LinkAround(document, selection) is { } link
        ? link.LinkKind != LinkKind.Bare
        : !selection.IsEmpty && MarkEdits.Holds(document, selection, node => node.Type == Nodes.Link && node.LinkKind != LinkKind.Bare);

    /// <summary>Changes the link that holds the selection, links the selected text in place of the links in it, or inserts a link at a caret.</summary>
    /// <remarks>A selection over several blocks gets a link in each, and keeps its text.</remarks>
    public static DocumentEdit? Set(MarkdownDocument document, TextSelection selection, LinkTarget target)
    {
        ArgumentNullException.ThrowIfNull(target);
        if (!CanSet(document, selection))
            return null;
        if (LinkAround(document, selection) is { } link)
            return Change(link, selection, target);
        if (selection.IsEmpty)
            return Insert(document, selection.Head, target);

        List<(InlineText Text, int From, int To)> parts = TextBlocks.Selected(document, selection.Range);
        if (parts is [var (only, start, end)] && target.Text is { Length: > 0 } label && label != document.GetVisibleText(selection.Range).Trim().ReplaceLineEndings(" "))
        {
            (start, end) = only.Widen(start, end, except: Marks.Code);
            parts = [Relabel(only, start, end, label)];
        }

        return TextBlocks.Rewrite(parts, selection, (text, from, to) => Link(text, from, to, target.Address));
    }

    /// <summary>Gives a link or image another address or text, and keeps its title. A reference becomes inline, and its definition stays.</summary>
    /// <param name="link">A node of type <see cref="Nodes.Link"/> or <see cref="Nodes.Image"/>.</param>
    /// <param name="selection">Anywhere in the link's document. It goes on holding the same text.</param>
    /// <param name="target">The new address and text.</param>
    public static DocumentEdit? Change(SyntaxNode link, TextSelection selection, LinkTarget target)
    {
        ArgumentNullException.ThrowIfNull(target);
        InlineText text = TextAround(link);
        if (text.Spans.Find(span => span.Node == link) is not { } span)
        {
            string image = LinkSyntax.Image(target.Address, target.Text is { Length: > 0 } ? target.Text : link.Text ?? "", link, text.IsCell);
            return Keeping(selection, new ChangeSet(Narrowed(link, link.Type == Nodes.Image ? image : image[1..])));
        }

        text.Spans.Remove(span);
        (int from, int to) = (span.From, span.To);
        if (target.Text is { Length: > 0 } label && label != link.Document.GetVisibleText(link.Range).ReplaceLineEndings(" "))
            (text, from, to) = Relabel(text, from, to, label);
        else if (target.Address == link.Url)
            return DocumentEdit.Select(selection);

        bool showsAddress = span.IsVerbatim && text.TextOf(from, to) == target.Address && IsAutolink(text, target.Address);
        span = span.Over(from, to) with { Url = target.Address, Open = showsAddress ? "<" : "[", Close = showsAddress ? ">" : LinkSyntax.Closing(target.Address, link, text.IsCell) };
        return Write(text with { Spans = [.. text.Spans, span] }, selection, link);
    }

    /// <summary>Leaves a link's content, or an image's alternative text. Null for a bare address, which has no markup to remove.</summary>
    public static DocumentEdit? Remove(SyntaxNode link, TextSelection selection)
    {
        InlineText text = TextAround(link);
        if (link.LinkKind == LinkKind.Bare)
            return null;
        if (text.Spans.RemoveAll(span => span.Node == link) > 0)
            return Write(text, selection, link);
        int index = text.IndexAt(link.From);
        return Write(Relabel(text, index, index + 1, link.Text ?? "").Text, selection, link);
    }

    /// <summary>Removes the link that holds the selection, or all the links that it has a part of.</summary>
    public static DocumentEdit? Remove(MarkdownDocument document, TextSelection selection)
    {
        if (LinkAround(document, selection) is { } link)
            return Remove(link, selection);
        static bool IsRemovable(InlineSpan span, int from, int to) => span.Type == Nodes.Link && !span.IsBareLink && span.Overlaps(from, to);
        List<(InlineText Text, int From, int To)> parts = selection.IsEmpty ? [] : TextBlocks.Selected(document, selection.Range);
        return parts.Exists(part => part.Text.Spans.Exists(span => IsRemovable(span, part.From, part.To)))
            ? TextBlocks.Rewrite(parts, selection, (text, from, to) => text with { Spans = text.Spans.FindAll(span => !IsRemovable(span, from, to)) })
            : null;
    }

    /// <summary>Puts an image in place of the selection, whose text is the default for its own. Without an address, the caret waits where that goes.</summary>
    public static DocumentEdit? InsertImage(MarkdownDocument document, TextSelection selection, LinkTarget target)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(target);
        if (!document.Schema.Contains(Nodes.Image) || !TextBlocks.TakesText(document, selection.From))
            return null;

        string label = target.Text ?? document.GetVisibleText(selection.Range).Trim().ReplaceLineEndings(" ");
        return TextEdits.Replace(document, selection.Range, "").Then(document, (emptied, caret) =>
        {
            (InlineText text, int index, int offset) = PlaceAt(emptied, caret.Head);
            string image = LinkSyntax.Image(target.Address, label, null, text.IsCell);
            image = target.Address.Length == 0 ? image.Remove(image.Length - "<>)".Length, "<>".Length) : image;
            text = text.Splice(index, index, [new Atom(new SourceRange(offset, offset), image, AtomKind.Object, image)], span => Holds(span, offset));
            WrittenText written = Spelling.Find(text) ?? Spelling.Plain(text);
            return new DocumentEdit(written.Changes, TextSelection.Caret(written.After(index + 1) - (target.Address.Length == 0 ? 1 : 0)));
        });
    }

    /// <summary>Links the selected text if what is pasted over it is one web or mail address. Null otherwise, and in code.</summary>
    public static DocumentEdit? Paste(MarkdownDocument document, TextSelection selection, string pasted)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(pasted);
        string url = pasted.Trim();
        bool isUrl = LinkSyntax.Absolute().IsMatch(url) && Uri.TryCreate(url, UriKind.Absolute, out Uri? uri) && uri.Scheme is "http" or "https" or "ftp" or "mailto";
        if (!isUrl || selection.IsEmpty || !TextBlocks.TakesText(document, selection.From))
            return null;
        bool isVerbatim = TextBlocks.InlinesAt(document, selection.From).Any(node => node.Range.Contains(selection.Range)
            && (node.Type == Marks.Code || node.Type == Nodes.HtmlInline || node.LinkKind is LinkKind.Bare or LinkKind.Autolink));
        return isVerbatim ? null : Set(document, selection, new LinkTarget(url));
    }

    private static InlineText TextAround(SyntaxNode link)
    {
        ArgumentNullException.ThrowIfNull(link);
        return link.LinkKind is null ? throw new ArgumentException($"The node '{link}' is neither a link nor an image.", nameof(link)) : InlineText.Around(link.Document, link.From);
    }

    private static bool IsAutolink(InlineText text, string url) => LinkSyntax.Absolute().IsMatch(url) && !(text.IsCell && url.Contains('|', StringComparison.Ordinal));

    private static bool Holds(InlineSpan span, int offset) => !span.IsVerbatim && span.Node!.Content.Touches(offset);

    /// <summary>Where something can be inserted for a caret: there, or after the code or object that holds it.</summary>
    private static (InlineText Text, int Index, int Offset) PlaceAt(MarkdownDocument document, int caret)
    {
        caret = Math.Max(caret, document.LineAt(caret).ContentStart);
        caret = TextBlocks.At(document, caret) is { } block && block.Type == Nodes.Heading ? Math.Max(caret, block.Content.From) : caret;
        caret = TextBlocks.InlinesAt(document, caret).FirstOrDefault(node => node.From < caret && !HoldsMarkup(node))?.Range.To ?? caret;
        InlineText text = InlineText.Around(document, caret);
        return (text, text.IndexAt(caret), caret);

        static bool HoldsMarkup(SyntaxNode node) => node.Type is MarkType ? node.Type != Marks.Code : node.Type == Nodes.Link && node.LinkKind is LinkKind.Inline or LinkKind.Reference;
    }

    private static DocumentEdit? Insert(MarkdownDocument document, int caret, LinkTarget target)
    {
        (InlineText text, int from, int offset) = PlaceAt(document, caret);
        string label = target.Text is { Length: > 0 } ? target.Text : target.Address;
        Atom[] atoms = [.. Atom.Inserted(label.ReplaceLineEndings(" "), offset)];
        if (atoms.Length == 0)
            return null;

        bool isAutolink = string.IsNullOrEmpty(target.Text) && IsAutolink(text, target.Address);
        string closing = isAutolink ? ">" : LinkSyntax.Closing(target.Address, null, text.IsCell);
        text = text.Splice(from, from, atoms, span => Holds(span, offset));
        text.Spans.Add(new InlineSpan(Nodes.Link, from, from + atoms.Length, isAutolink ? "<" : "[", closing) { Url = target.Address, IsChanged = true, Depth = int.MaxValue });
        return Spelling.Find(text) is { } written ? new DocumentEdit(written.Changes, TextSelection.Caret(written.After(from + atoms.Length) + closing.Length)) : null;
    }

    private static InlineText Link(InlineText text, int from, int to, string url)
    {
        (from, to) = text.Widen(from, to);
        SyntaxNode? replaced = text.Spans.FindAll(span => span.Type == Nodes.Link && span.From >= from && span.To <= to) is [var only] ? only.Node : null;
        text = text.Cut(from, to, span => span.Type == Nodes.Link);

        // A part of a reference's text is no longer its label.
        List<InlineSpan> spans = text.Spans.ConvertAll(span => span is { IsChanged: true, Node.LinkKind: LinkKind.Reference }
            ? span with { Close = LinkSyntax.Closing(span.Url!, span.Node, text.IsCell) }
            : span);
        spans.Add(new InlineSpan(Nodes.Link, from, to, "[", LinkSyntax.Closing(url, replaced, text.IsCell)) { Url = url, Title = replaced?.Title, IsChanged = true });
        return text with { Spans = spans };
    }

    private static (InlineText Text, int From, int To) Relabel(InlineText text, int from, int to, string label)
    {
        Atom[] atoms = [.. Atom.Inserted(label.ReplaceLineEndings(" "), text.Atoms[from].Source.From)];
        return (text.Splice(from, to, atoms, span => span.Open.Length > 0 && span.From <= from && to <= span.To), from, from + atoms.Length);
    }

    /// <summary>An end of the selection that is in the link stays with the atom beside it; one elsewhere moves with the text.</summary>
    private static DocumentEdit? Write(InlineText text, TextSelection selection, SyntaxNode link)
    {
        if (Spelling.Find(text) is not { } written)
            return null;
        (int first, int last) = (text.Atoms.FindIndex(atom => atom.Source.From >= link.From), text.Atoms.FindLastIndex(atom => atom.Source.From < link.Range.To) + 1);
        if (first < 0 || first >= last || !link.Range.Contains(selection.Range) || (selection.IsEmpty && selection.From == link.Range.To) || IsInObject(selection.From))
            return Keeping(selection, written.Changes);

        int from = Math.Clamp(text.IndexAt(selection.From), first, last), to = Math.Clamp(text.IndexAt(selection.To), first, last);
        int start = from < last && (from < to || from == first) ? written.Before(from) : written.After(from);
        return new DocumentEdit(written.Changes, selection.WithRange(start, from < to ? written.After(to) : start));

        bool IsInObject(int offset) => text.Atoms.Exists(atom => atom.Kind == AtomKind.Object && atom.Source.From < offset && offset < atom.Source.To);
    }

    private static DocumentEdit Keeping(TextSelection selection, ChangeSet changes) => new(changes, selection.Map(changes));

    /// <summary>Replaces only what differs of a node's source, so that a caret in its text stays.</summary>
    private static TextEdit Narrowed(SyntaxNode node, string source) => TextEdit.Between(node.From, node.Document.Text.GetText(node.Range), source);
}
