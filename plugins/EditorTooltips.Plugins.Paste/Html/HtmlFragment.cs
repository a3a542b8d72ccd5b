using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Paste;

/// <summary>HTML from the clipboard, read as far as Markdown can say it. Nothing in it is run or fetched.</summary>
internal sealed class HtmlFragment
{
    public const int MostCharacters = 20 * 1024 * 1024;
    public const int MostLevels = 200;

    private readonly List<Block> _blocks;
    private readonly (string Before, string After) _spaces;

    private HtmlFragment(IElement body, bool isGoogleDocs)
    {
        var reader = new HtmlReader(isGoogleDocs);
        _blocks = reader.ReadContent(body, default, new Flow());
        EmbeddedPictures = reader.EmbeddedPictures;

        // Words that were copied from inside a sentence keep the spaces around them.
        bool isPhrase = _blocks is [Paragraph { Level: 0 }] && !body.Descendants<IElement>().Any(HtmlReader.IsBlock);
        string text = isPhrase ? body.TextContent : "";
        _spaces = (text is [' ' or '\u00A0', ..] ? " " : "", text is [.., ' ' or '\u00A0'] ? " " : "");
    }

    /// <summary>Give each the address that it is stored under, or none, before asking for the Markdown.</summary>
    public List<Link> EmbeddedPictures { get; }

    /// <summary>Null if it is too long or too deep.</summary>
    public static HtmlFragment? Parse(string html)
    {
        if (html.Length > MostCharacters)
            return null;
        try
        {
            using IDocument page =
                new HtmlParser(new HtmlParserOptions { OnCreated = new DepthGuard().OnCreated }).ParseDocument(html);
            if (page.Body is not { } body || IsTooDeep(body, MostLevels))
                return null;
            bool isGoogleDocs = html.Contains("id=\"docs-internal-guid-", StringComparison.Ordinal);
            return new HtmlFragment(body, isGoogleDocs);
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    public string ToMarkdown(Schema schema)
    {
        // A code editor sets a Markdown file in the same font as code.
        if (_blocks is [CodeBlock { IsGuessed: true } code]
            && string.Join('\n', code.Lines) is var text
            && PasteEdits.IsPlainlyMarkdown(text))
            return text;
        return _spaces.Before + BlockWriter.Write(_blocks, schema) + _spaces.After;
    }

    private static bool IsTooDeep(INode node, int levelsLeft)
    {
        INodeList children = node.ChildNodes;
        for (int i = 0; i < children.Length && levelsLeft >= 0; i++)
        {
            if (children[i] is IElement child && IsTooDeep(child, levelsLeft - 1))
                return true;
        }

        return levelsLeft < 0;
    }

    /// <summary>Stops the parser early, since its time grows with the square of the depth.</summary>
    private sealed class DepthGuard
    {
        private const int ElementsBetweenChecks = 64;

        private IElement? _previous;
        private int _count;

        public void OnCreated(IElement element, AngleSharp.Text.TextPosition position)
        {
            // The new element has no parent yet.
            if (++_count % ElementsBetweenChecks == 0 && _previous!.GetAncestors().Skip(2 * MostLevels).Any())
                throw new InvalidDataException($"The HTML is nested too deeply at {position}.");
            _previous = element;
        }
    }
}
