using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Reads a page's elements into blocks. An element that Markdown has no word for leaves its text.</summary>
/// <param name="isGoogleDocs">
/// Whether raw line endings, and the tabs after them, are no part of the text whatever its style says.
/// </param>
internal sealed partial class HtmlReader(bool isGoogleDocs)
{
    private static readonly HashSet<string> Unseen =
    [
        "script", "style", "head", "title", "template", "noscript", "noembed", "noframes", "svg", "iframe", "object",
        "embed", "datalist", "rp", "annotation",
    ];

    private static readonly HashSet<string> Blocks =
    [
        "p", "div", "section", "article", "aside", "header", "footer", "main", "nav", "address", "center", "figure",
        "figcaption", "details", "summary", "dl", "dt", "dd", "form", "fieldset", "legend", "caption", "option", "li",
        "td", "th", "h1", "h2", "h3", "h4", "h5", "h6", "ul", "ol", "menu", "blockquote", "pre", "table", "hr",
    ];

    private readonly Dictionary<string, Css> _styles = [];

    /// <summary>The task box that was last met, until its item takes it.</summary>
    private bool? _box;

    /// <summary>The pictures whose bytes are in their address.</summary>
    public List<Link> EmbeddedPictures { get; } = [];

    public static bool IsBlock(IElement element) => Blocks.Contains(element.LocalName);

    public List<Block> ReadContent(IElement container, Look look, Flow flow)
    {
        ReadChildren(container, look, flow);
        return flow.Finish();
    }

    /// <summary>Applications repeat the same long style on thousands of elements.</summary>
    public Css CssOf(IElement element)
    {
        if (element.GetAttribute("style") is not { } style)
            return Css.None;
        return _styles.TryGetValue(style, out Css? known) ? known : _styles[style] = new Css(style);
    }

    public bool IsUnseen(IElement element) =>
        Unseen.Contains(element.LocalName) || element.HasAttribute("hidden") || CssOf(element).IsHidden;

    private static string? AlertOf(IElement element) =>
        element.ClassName is { } classes && AlertClass().Match(classes) is { Success: true } match
            ? match.Groups[1].Value.ToUpperInvariant()
            : null;

    /// <summary>A formula that says how it was written, between the dollars that GitHub reads anywhere.</summary>
    private static string? TexOf(IElement math)
    {
        string? tex = math.QuerySelector("annotation[encoding='application/x-tex']")?.TextContent;
        if (string.IsNullOrWhiteSpace(tex) || tex.AsSpan().ContainsAny('`', '$'))
            return null;
        return $"$`{Collapsible().Replace(tex, " ").Trim()}`$";
    }

    private static bool IsCheckBox(IElement input) =>
        string.Equals(input.GetAttribute("type"), "checkbox", StringComparison.OrdinalIgnoreCase);

    private static bool? TickOf(IElement item) => item.GetAttribute("aria-checked") is { } tick ? tick == "true" : null;

    private static int? StartOf(IElement list)
    {
        if (list.LocalName != "ol")
            return null;
        return int.TryParse(list.GetAttribute("start"), NumberStyles.None, CultureInfo.InvariantCulture, out int start)
            && start < 1e9
            ? start
            : 1;
    }

    [GeneratedRegex(@"\bmarkdown-alert-(note|tip|important|warning|caution)\b")]
    private static partial Regex AlertClass();

    [GeneratedRegex(@"[ \t\r\n\f]{2,}|[\t\r\n\f]")]
    private static partial Regex Collapsible();

    [GeneratedRegex(@"\r?\n\t*")]
    private static partial Regex SourceLineBreak();

    private void ReadChildren(IElement parent, Look look, Flow flow)
    {
        // By index, because finding a node's next sibling searches its parent's children.
        INodeList children = parent.ChildNodes;
        for (int i = 0; i < children.Length; i++)
            Read(children[i], look, flow);
    }

    private void Read(INode node, Look look, Flow flow)
    {
        if (node is IText text)
            ReadText(text.Data, look, flow);
        else if (node is IElement element && !IsUnseen(element))
            ReadElement(element, look, flow);
    }

    private void ReadText(string text, Look look, Flow flow)
    {
        text = isGoogleDocs ? SourceLineBreak().Replace(text, "") : text;
        if (!look.KeepsWhitespace)
        {
            flow.Add(look.Run(Collapsible().Replace(text, " ")));
            return;
        }

        foreach ((int index, string line) in text.Replace("\r", "", StringComparison.Ordinal).Split('\n').Index())
        {
            if (index > 0)
                flow.Add(look.Run("\n"));
            flow.Add(look.Run(line));
        }
    }

    private void ReadElement(IElement element, Look outer, Flow flow)
    {
        Css css = CssOf(element);
        bool isBlock = IsBlock(element) || css.IsBlock;
        Look look = outer.Inside(element, css, isBlock);
        if (isBlock)
            flow.EndParagraph();

        switch (element.LocalName)
        {
            case "br":
                flow.Add(look.Run("\n"));
                break;
            case "img":
                ReadImage(element, look, flow);
                break;
            case "input" when IsCheckBox(element):
                _box ??= element.HasAttribute("checked");
                break;
            case "math" when TexOf(element) is { } formula:
                flow.Add(look.Run(formula) with { Format = Format.Verbatim });
                break;
            case "span" when element.ClassName == "katex-html":
                // It draws the formula that its neighbour states.
                break;
            case "hr":
                flow.Add(new RuleBlock());
                break;
            case ['h', >= '1' and <= '6' and var digit]:
                ReadContent(element, look, new Flow(digit - '0', isTitle: true)).ForEach(flow.Add);
                break;
            case "pre":
                flow.Add(PreReader.Read(element, this));
                break;
            case "ul" or "ol" or "menu":
                ReadList(element, look, flow);
                break;
            case "table":
                new TableReader(this, look).Read(element).ForEach(flow.Add);
                break;
            case "blockquote":
            case "div" when AlertOf(element) is not null:
                if (ReadContent(element, look, new Flow()) is [_, ..] quoted)
                    flow.Add(new QuoteBlock(quoted, AlertOf(element)));
                break;
            case "p" when element.ClassName == "markdown-alert-title":
                break;
            case "p" when css.WordLevel is { } level:
                WordLists.Add(flow.Blocks, level, TakeWordMarker(element), ReadContent(element, look, new Flow()));
                break;
            default:
                ReadChildren(element, look, flow);
                break;
        }

        if (isBlock)
            flow.EndParagraph();
    }

    private void ReadImage(IElement element, Look look, Flow flow)
    {
        // Google Docs draws a task's box as a picture.
        if (element.GetAttribute("aria-roledescription") == "checkbox")
            return;

        Link? image = element.ClassList.Contains("emoji") ? null : Addresses.OfImage(element);
        if (image is not null && Addresses.IsEmbeddedPicture(image.Address!))
            EmbeddedPictures.Add(image);
        flow.Add(look.Run(Addresses.TextOf(element, "alt") ?? "") with { Image = image });
    }

    private void ReadList(IElement element, Look look, Flow flow)
    {
        var list = new ListBlock(StartOf(element));
        bool? outerBox = _box;
        foreach (INode child in element.ChildNodes)
        {
            _box = null;
            var content = new Flow();
            Read(child, look, content);
            List<Block> blocks = content.Finish();

            // Google Docs puts a sublist beside its item, not into it.
            if (child is IElement { LocalName: "li" } item && !IsUnseen(item))
                list.Items.Add(new ListItem(blocks, TickOf(item) ?? _box));
            else if (list.Items is [.., var last])
                last.Blocks.AddRange(blocks);
            else
                blocks.ForEach(flow.Add);
        }

        _box = outerBox;
        if (list.Items.Count > 0)
            flow.Add(list);
    }

    private string TakeWordMarker(IElement paragraph)
    {
        IElement? marker = paragraph.Descendants<IElement>().FirstOrDefault(element => CssOf(element).IsWordMarker);
        marker?.Remove();
        return marker?.TextContent.Trim() ?? "";
    }
}
