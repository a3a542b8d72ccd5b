using System.Text.RegularExpressions;

namespace EditorTooltips.Documents;

/// <summary>The input rules for a block's start: a marker and a space make that block, and three dashes a rule.</summary>
internal static partial class BlockRules
{
    /// <param name="text">The block's text.</param>
    /// <param name="typed">What is seen of it before the caret.</param>
    /// <param name="caret">Where that is.</param>
    public static DocumentEdit? Apply(RichText text, string typed, int caret)
    {
        MarkdownDocument document = text.Inline.Document;
        bool isRule = typed == "---" && text.Count == typed.Length;
        if ((!isRule && !Marker().IsMatch(typed)) || !document.Schema.Contains(isRule ? Nodes.Rule : TypeOf(typed)))
            return null;

        // "1. Introduction" is a heading's own text.
        if (text.Node!.Type == Nodes.Heading && typed[0] != '#')
            return null;

        var list = BlockList.At(document, caret);
        Leaf leaf = list.First;
        leaf.Text = text.Slice(typed.Length, text.Count) with { Original = text.Inline };
        list.Caret = (leaf, 0);
        if (isRule)
            MakeRule(list, leaf);
        else if (typed[0] == '#')
            (leaf.Type, leaf.Level) = (Nodes.Heading, typed.Length - 1);
        else if (typed[0] == '>')
            leaf.Frames.Add(new Frame(Nodes.Quote, "> "));
        else if (typed[0] == '[')
            MakeTask(list, leaf, typed[1] is 'x' or 'X' ? "[x] " : ListItems.EmptyBox);
        else
            MakeItem(list, leaf, typed.TrimEnd());
        return list.Write();
    }

    private static NodeType TypeOf(string marker) => marker[0] switch
    {
        '#' => Nodes.Heading,
        '>' => Nodes.Quote,
        '[' => Nodes.Task,
        _ => Nodes.List,
    };

    private static Frame? OwnItem(BlockList list, Leaf leaf) => leaf.Innermost is { IsItem: true } item && leaf.OpensFrame(list.Above(leaf)) ? item : null;

    private static void MakeRule(BlockList list, Leaf leaf)
    {
        // After a bullet, dashes would make one rule of the whole line.
        (leaf.Type, leaf.Text, leaf.Lines) = (Nodes.Rule, null, [OwnItem(list, leaf) is null ? "---" : "___"]);
        list.Caret = (list.InsertBelow(leaf, Leaf.EmptyParagraph(leaf.Frames)), 0);
    }

    private static void MakeTask(BlockList list, Leaf leaf, string box)
    {
        if (OwnItem(list, leaf) is null)
            MakeItem(list, leaf, "-");
        leaf.Innermost!.Box = box;
    }

    private static void MakeItem(BlockList list, Leaf leaf, string marker)
    {
        bool isOrdered = marker.Length > 1;
        Frame? own = OwnItem(list, leaf);
        if (own?.IsOrdered == isOrdered)
            return;

        // Beside a list of its kind it becomes part of that, with the same bullet.
        int depth = leaf.Frames.Count - (own is null ? 0 : 1);
        Frame? beside = new[] { list.Above(leaf), list.Below(leaf) }
            .Where(other => leaf.SharedDepth(other) >= depth)
            .Select(other => other?.Frames.ElementAtOrDefault(depth))
            .FirstOrDefault(frame => frame is { IsItem: true } && frame.IsOrdered == isOrdered && (!isOrdered || frame.Marker[^1] == marker[^1]));
        Frame item = beside?.NewSibling() ?? new Frame(Nodes.ListItem, marker + " ");
        item.Box = "";
        if (isOrdered)
            item.SetMarker(marker);

        if (own is null)
            leaf.Frames.Add(item);
        else
            list.Reframe(leaf, own, item);
    }

    [GeneratedRegex(@"^(?:#{1,6}|[-*+>]|[0-9]{1,9}[.)]|\[[ xX]?\]) $")]
    private static partial Regex Marker();
}
