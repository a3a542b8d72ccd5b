using System.Xml.Linq;

namespace EditorTooltips.Plugins.Svg;

/// <summary>
/// Counts the elements that drawing an SVG would visit. A few lines that each use the last one twice can ask for
/// billions, and one that uses itself for no end at all.
/// </summary>
internal sealed class SvgWeight
{
    private const int MostElements = 200_000;
    private const int MostLevels = 100;

    private int _elements;

    /// <exception cref="InvalidDataException">It is too deep.</exception>
    public static void CheckDepth(int depth)
    {
        if (depth > MostLevels)
            throw new InvalidDataException($"The SVG has more than {MostLevels} levels.");
    }

    /// <param name="root">Of the file, or of one inside it.</param>
    /// <param name="targetsOf">The ids that an element refers to.</param>
    /// <exception cref="InvalidDataException">Together with those added before, it is too much.</exception>
    public void Add(XElement root, Func<XElement, IEnumerable<string>> targetsOf)
    {
        ILookup<string?, XElement> byId = root.DescendantsAndSelf().ToLookup(element => element.Attribute("id")?.Value);
        var targets = new Dictionary<XElement, string[]>();
        Visit(root, 0);

        void Visit(XElement element, int depth)
        {
            CheckDepth(depth);
            if (++_elements > MostElements)
                throw new InvalidDataException($"The SVG draws more than {MostElements} elements.");

            if (!targets.TryGetValue(element, out string[]? ids))
                targets[element] = ids = [.. targetsOf(element).Where(byId.Contains)];
            foreach (XElement next in element.Elements().Concat(ids.SelectMany(id => byId[id])))
                Visit(next, depth + 1);
        }
    }
}
