using EditorTooltips.Documents;
using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips.Plugins.Links;

/// <summary>Says where links lead. Register one in the editor's container, or list it in <see cref="LinkOptions.CardSources"/>.</summary>
public interface ILinkCardSource
{
    /// <summary>The card, or null to leave the link to the next source. Called on the UI thread; what it throws is reported, and counts as null.</summary>
    /// <param name="request">The link.</param>
    /// <param name="cancellation">Cancelled when the preview hides or moves to another link.</param>
    ValueTask<LinkCard?> GetCardAsync(LinkRequest request, CancellationToken cancellation);
}

/// <summary>A link that is being previewed.</summary>
/// <param name="Address">Decoded, as the document has it. For a footnote reference, <c>^</c> and its label.</param>
public sealed record LinkRequest(string Address)
{
    /// <summary>The document that it is in, which is safe to read from any thread.</summary>
    public MarkdownDocument? Document { get; init; }

    /// <summary>The link, image or footnote reference.</summary>
    public SyntaxNode? Node { get; init; }

    /// <summary>The folder that a relative address starts from.</summary>
    public string? BasePath { get; init; }
}

/// <summary>What a preview shows beside the address. Every part is optional, and is shown as plain text.</summary>
public sealed record LinkCard
{
    /// <summary>Up to two lines.</summary>
    public string? Title { get; init; }

    /// <summary>Up to three lines.</summary>
    public string? Description { get; init; }

    /// <summary>The name of the site or the file.</summary>
    public string? Site { get; init; }

    /// <summary>A picture's address. One on the web is loaded only while web cards or remote images are on.</summary>
    public string? Image { get; init; }

    /// <summary>What is wrong with the link, shown as a warning.</summary>
    public Caption? Problem { get; init; }
}
