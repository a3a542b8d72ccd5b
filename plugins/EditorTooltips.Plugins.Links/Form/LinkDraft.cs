using EditorTooltips.Documents;
using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips.Plugins.Links;

/// <summary>What an open form is about: a link, or the text or place that is to become one. It follows the document's edits.</summary>
internal sealed class LinkDraft
{
    private const int LongestText = 2000;

    private readonly EditorView _view;
    private readonly SyntaxType? _type;

    public LinkDraft(EditorView view, SyntaxNode? link)
    {
        (_view, _type, Address) = (view, link?.Type, link?.Url);
        SourceRange range = link?.Range ?? view.State.Selection.Range;
        MarkdownDocument document = view.State.Document;
        Anchor = TextAnchor.Of(view, range);
        if (link?.Type == Nodes.Image)
            Text = link.Text?.ReplaceLineEndings(" ");
        else if (range.Length <= LongestText && document.BlocksIn(range).Count(block => block.Range.Overlaps(range) && IsText(block)) <= 1)
            Text = document.GetVisibleText(range).Trim().ReplaceLineEndings(" ");
    }

    public TextAnchor Anchor { get; }

    /// <summary>Null where it cannot be changed: over several blocks.</summary>
    public string? Text { get; }

    /// <summary>Null for a new link.</summary>
    public string? Address { get; }

    /// <summary>False once its text is deleted, its link is no longer one, or the editor is read-only.</summary>
    public bool IsAlive => _view.IsEditable && Anchor.Range is not null && (_type is null || Link is not null);

    private SyntaxNode? Link => Anchor.Range is { } range ? _view.State.Document.NodesAt(range.From).FirstOrDefault(node => node.Type == _type && node.Range.From == range.From) : null;

    /// <summary>An address that was not touched is not completed: it may be a path that only looks like a host.</summary>
    public string Complete(string typed) => typed == Address ? typed : LinkAddress.Complete(typed, _view.Ctx.Get(EditorSlices.BasePath));

    /// <summary>With no address it removes the link. Null if it cannot be written.</summary>
    public DocumentEdit? Write(string text, string address)
    {
        if (!IsAlive || Anchor.Range is not { } range)
            return null;

        TextSelection selection = _view.State.Selection;
        var target = new LinkTarget(address, text == Text ? null : text);
        return Link is { } link ? address.Length == 0 ? LinkEdits.Remove(link, selection) : LinkEdits.Change(link, selection, target)
            : address.Length == 0 ? null
            : LinkEdits.Set(_view.State.Document, selection.Range == range ? selection : new TextSelection(range.From, range.To), target);
    }

    private static bool IsText(SyntaxNode block) => block.Type == Nodes.Paragraph || block.Type == Nodes.Heading || block.Type == Nodes.TableCell;
}
