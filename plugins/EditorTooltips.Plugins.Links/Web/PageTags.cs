using System.Text;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace EditorTooltips.Plugins.Links;

/// <summary>The title and meta tags of a page. They are read from its tokens: a tree of a hostile page could be too deep to walk.</summary>
internal sealed class PageTags
{
    private const int TitleLength = 200;
    private const int DescriptionLength = 400;

    private readonly Dictionary<string, string> _meta = new(StringComparer.OrdinalIgnoreCase);
    private string? _title;
    private Encoding? _declared;

    private PageTags(string html, CancellationToken cancellation)
    {
        using var tokens = new HtmlTokenizer(new TextSource(html), HtmlEntityProvider.ResolverExtended);
        int pictures = 0;
        for (HtmlToken token = tokens.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokens.Get())
        {
            cancellation.ThrowIfCancellationRequested();
            if (token is not HtmlTagToken tag)
                continue;

            // A picture has titles of its own.
            if (tag is { Name: "svg", IsSelfClosing: false })
                pictures += tag.Type == HtmlTokenType.StartTag ? 1 : -1;
            if (tag.Type == HtmlTokenType.StartTag && pictures <= 0)
                Read(tag, tokens);
        }
    }

    /// <summary>Decodes by the byte order mark, then the header, then a meta tag, and else as UTF-8. Null if the page says nothing of itself.</summary>
    public static LinkCard? ReadCard(Download page, CancellationToken cancellation)
    {
        Encoding? fromHeader = EncodingNamed(page.Charset);
        PageTags tags = Decode(fromHeader ?? Encoding.UTF8);
        if (fromHeader is null && tags._declared is { } declared and not (UTF8Encoding or UnicodeEncoding))
            tags = Decode(declared);

        string? title = PlainText.Excerpt(tags.First("og:title", "twitter:title") ?? tags._title, TitleLength);
        string? description = PlainText.Excerpt(tags.First("og:description", "twitter:description", "description"), DescriptionLength);
        string? image = tags.First("og:image", "og:image:url", "twitter:image", "twitter:image:src") is { } named
            && Uri.TryCreate(page.Address, named, out Uri? resolved) && resolved.Scheme is "http" or "https" ? resolved.AbsoluteUri : null;
        string? site = PlainText.Excerpt(tags.First("og:site_name", "twitter:site"), TitleLength);
        return (title ?? description ?? image) is null ? null : new LinkCard { Title = title, Description = description, Site = site, Image = image };

        PageTags Decode(Encoding unlessMarked)
        {
            using var reader = new StreamReader(new MemoryStream(page.Bytes), unlessMarked, detectEncodingFromByteOrderMarks: true);
            return new PageTags(reader.ReadToEnd(), cancellation);
        }
    }

    private static Encoding? EncodingNamed(string? label)
    {
        string name = label?.Trim('"', '\'', ' ', ';').ToLowerInvariant() ?? "";
        return name switch
        {
            "utf-8" or "utf8" => Encoding.UTF8,
            "utf-16" or "utf-16le" => Encoding.Unicode,
            "utf-16be" => Encoding.BigEndianUnicode,

            // On the web these all mean Windows-1252.
            "iso-8859-1" or "latin1" or "us-ascii" or "ascii" => CodePagesEncodingProvider.Instance.GetEncoding(1252),
            "" => null,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(name),
        };
    }

    private string? First(params string[] names) => names.Select(_meta.GetValueOrDefault).FirstOrDefault(value => value is not null);

    private void Read(HtmlTagToken tag, HtmlTokenizer tokens)
    {
        // A tree builder would tell the tokenizer where tags are only text.
        tokens.State = tag.Name switch
        {
            "title" or "textarea" => HtmlParseMode.RCData,
            "style" => HtmlParseMode.Rawtext,
            "script" => HtmlParseMode.Script,
            _ => HtmlParseMode.PCData,
        };

        if (tag.Name == "title")
        {
            var text = new StringBuilder();
            for (HtmlToken token = tokens.Get(); token.Type == HtmlTokenType.Character; token = tokens.Get())
                text.Append(token.Data);
            _title ??= text.ToString();
        }
        else if (tag.Name == "meta")
        {
            string content = tag.GetAttribute("content").Trim();
            bool declaresType = tag.GetAttribute("http-equiv").Equals("content-type", StringComparison.OrdinalIgnoreCase);
            _declared ??= EncodingNamed(declaresType ? content.Split('=')[^1] : tag.GetAttribute("charset"));
            if (content.Length > 0)
            {
                _meta.TryAdd(tag.GetAttribute("property"), content);
                _meta.TryAdd(tag.GetAttribute("name"), content);
            }
        }
    }
}
