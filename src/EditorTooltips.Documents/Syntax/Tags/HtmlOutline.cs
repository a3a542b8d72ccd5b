namespace EditorTooltips.Documents;

/// <summary>The HTML blocks of one version of a document, read when they are first asked for, and the elements that their tags make.</summary>
internal sealed class HtmlOutline(MarkdownDocument document)
{
    /// <summary>How far from its tags an element is followed, and how long a block may be that is drawn.</summary>
    public const int Reach = 64 * 1024;

    private readonly Dictionary<int, HtmlFlow> _flows = [];
    private (int Stretch, List<HtmlElement> Elements)? _near;

    public HtmlFlow? FlowOf(SyntaxNode block)
    {
        lock (_flows)
        {
            if (!_flows.TryGetValue(block.From, out HtmlFlow? flow) && block.Range.Length <= Reach)
                _flows[block.From] = flow = new HtmlFlow(block);
            return flow;
        }
    }

    /// <summary>In the order of their opening tags.</summary>
    public List<HtmlElement> ElementsNear(int offset)
    {
        lock (_flows)
        {
            int stretch = offset / Reach;
            if (_near?.Stretch != stretch)
                _near = (stretch, Pair(new SourceRange((stretch - 1) * Reach, (stretch + 2) * Reach).Clip(new SourceRange(0, document.Length))));
            return _near.Value.Elements;
        }
    }

    /// <summary>A paragraph or an inline that was left open ends with its block, as it does on GitHub.</summary>
    private static bool OutlastsBlock(HtmlTag tag) => tag.IsBlock && tag.Name is not ("p" or "summary");

    private List<HtmlElement> Pair(SourceRange range)
    {
        List<HtmlElement> elements = [];
        List<(HtmlTag Tag, int BlockEnd)> open = [];
        foreach (HtmlFlow flow in document.HtmlBlocksIn(range).Select(FlowOf).OfType<HtmlFlow>())
        {
            foreach (HtmlTag tag in flow.Tags.Where(tag => tag.IsDrawn && !tag.IsVoid))
            {
                if (tag.IsClosing)
                {
                    Close(open.FindLastIndex(other => other.Tag.Name == tag.Name), tag);
                    continue;
                }

                if (tag.IsBlock)
                    Close(open.FindLastIndex(other => other.Tag.Name == "p"), tag);
                open.Add((tag, flow.Range.To));
            }

            elements.AddRange(open.Where(left => !OutlastsBlock(left.Tag)).Select(left => LeftOpen(left.Tag, left.BlockEnd)));
            open.RemoveAll(left => !OutlastsBlock(left.Tag));
        }

        elements.AddRange(open.Select(left => LeftOpen(left.Tag, left.Tag.Name is "div" or "center" ? range.To : left.BlockEnd)));
        return [.. elements.OrderBy(element => element.Open.Range.From)];

        void Close(int index, HtmlTag by)
        {
            if (index < 0)
                return;

            elements.AddRange(open[(index + 1)..].Select(inner => LeftOpen(inner.Tag, by.Range.From)));
            elements.Add(LeftOpen(open[index].Tag, by.Range.From) with { Close = by.IsClosing ? by : null });
            open.RemoveRange(index, open.Count - index);
        }

        static HtmlElement LeftOpen(HtmlTag tag, int end) => new(tag, new SourceRange(tag.Range.To, end), null);
    }
}
