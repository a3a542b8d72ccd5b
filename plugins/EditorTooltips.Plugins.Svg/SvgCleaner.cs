using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using SkiaSharp;

namespace EditorTooltips.Plugins.Svg;

/// <summary>Rewrites one SVG so that it names nothing outside itself, and holds no picture beyond the limits.</summary>
internal sealed partial class SvgCleaner(ImageOptions limits)
{
    /// <summary>Drawing programs abbreviate names with entities, which must not be able to multiply a file.</summary>
    private const int MostEntityCharacters = 1024 * 1024;

    /// <summary>A badge holds its logo as another SVG.</summary>
    private const int MostNestedFiles = 2;

    private static readonly HashSet<string> Dropped = ["script", "foreignObject", "font-face-uri", "link", "metadata"];
    private static readonly XNamespace SvgNames = "http://www.w3.org/2000/svg";

    private readonly SvgWeight _weight = new();
    private long _pixels;

    /// <exception cref="InvalidDataException">It is too complex.</exception>
    /// <exception cref="XmlException">It is no XML.</exception>
    public byte[] Clean(ArraySegment<byte> file, int nesting = 0)
    {
        XElement root = Parse(file);
        root.DescendantNodes().Where(IsDropped).Remove();
        foreach (XElement element in root.DescendantsAndSelf().ToList())
        {
            element.Name = element.Name.Namespace == XNamespace.None ? SvgNames + element.Name.LocalName : element.Name;
            if (element.Name.LocalName == "style")
                element.Value = WithoutAddresses(element.Value);
            foreach (XAttribute attribute in element.Attributes().ToList())
                element.SetAttributeValue(attribute.Name, Clean(attribute, nesting));
        }

        _weight.Add(root, element => element.Attributes().SelectMany(LocalTargetsOf));
        return Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting));
    }

    private static XElement Parse(ArraySegment<byte> file)
    {
        // Building a tree costs the square of its depth, so that is measured first.
        using (XmlReader survey = Open(file))
        {
            while (survey.Read())
                SvgWeight.CheckDepth(survey.Depth);
        }

        using XmlReader reader = Open(file);
        return XDocument.Load(reader, LoadOptions.PreserveWhitespace).Root!;
    }

    private static XmlReader Open(ArraySegment<byte> file)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = null,
            MaxCharactersFromEntities = MostEntityCharacters,
            IgnoreProcessingInstructions = true,
            IgnoreComments = true,
            CloseInput = true,
        };
        return XmlReader.Create(new MemoryStream(file.Array!, file.Offset, file.Count), settings);
    }

    private static bool IsDropped(XNode node) => node is XElement element && Dropped.Contains(element.Name.LocalName);

    private static string WithoutAddresses(string css) =>
        OuterAddress().Replace(LoadingRule().Replace(css, ""), "none");

    private static IEnumerable<string> LocalTargetsOf(XAttribute attribute) => attribute.Name.LocalName == "href"
        ? attribute.Value.StartsWith('#') && attribute.Parent!.Name.LocalName != "a" ? [attribute.Value[1..]] : []
        : InnerAddress().Matches(attribute.Value).Select(address => address.Groups[1].Value);

    [GeneratedRegex(@"@import[^;]*;?|@font-face[^}]*\}?", RegexOptions.IgnoreCase)]
    private static partial Regex LoadingRule();

    [GeneratedRegex("""url\((?!\s*["']?#)[^)]*\)?""", RegexOptions.IgnoreCase)]
    private static partial Regex OuterAddress();

    [GeneratedRegex("""url\(\s*["']?#([^"')\s]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex InnerAddress();

    /// <summary>The attribute's new value, or null if it goes.</summary>
    private string? Clean(XAttribute attribute, int nesting)
    {
        if (attribute.Name == XNamespace.Xml + "base" || attribute is { Name.LocalName: "xmlns", Value: "" })
            return null;
        if (attribute.Name.LocalName != "href")
            return WithoutAddresses(attribute.Value);

        string address = attribute.Value.Trim();
        bool isPicture = attribute.Parent!.Name.LocalName is "image" or "feImage";
        return address.StartsWith('#') ? address : isPicture ? CleanPicture(address, nesting) : null;
    }

    private string? CleanPicture(string address, int nesting)
    {
        if (DataAddress.Read(address) is not { } picture)
            return null;
        if (SvgPlugin.IsSvg(picture))
            return nesting < MostNestedFiles ? AddressOf("svg+xml", Clean(picture, nesting + 1)) : null;

        using SKCodec? header = SKCodec.Create(new SKMemoryStream(picture));
        _pixels += header is null ? 0 : (long)header.Info.Width * header.Info.Height;
        if (_pixels > limits.MaxPixels)
            throw new InvalidDataException("The pictures in the SVG have too many pixels.");

        // Any type but SVG has the library tell the format by its bytes.
        return header is null ? null : AddressOf("png", picture);

        static string AddressOf(string type, byte[] bytes) =>
            $"data:image/{type};base64,{Convert.ToBase64String(bytes)}";
    }
}
