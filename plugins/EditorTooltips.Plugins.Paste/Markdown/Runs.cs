namespace EditorTooltips.Plugins.Paste;

/// <summary>Tidies rows of runs.</summary>
internal static class Runs
{
    /// <summary>Without the spaces and breaks at both ends, and with one space where there were several.</summary>
    public static List<Run> Collapsed(List<Run> runs)
    {
        List<Run> collapsed = WithSpacesApart(runs);
        int count = 0;
        for (int index = 0; index < collapsed.Count; index++)
        {
            Run run = collapsed[index];
            bool followsSpace = count > 0 && collapsed[count - 1] is { IsBlank: true, IsBreak: false };
            if (run.IsBreak && followsSpace)
                collapsed[count - 1] = run;
            else if (!run.IsBlank || (count > 0 && (run.IsBreak || !collapsed[count - 1].IsBlank)))
                collapsed[count++] = run;
        }

        collapsed.RemoveRange(count, collapsed.Count - count);
        while (collapsed is [.., { IsBlank: true }])
            collapsed.RemoveAt(collapsed.Count - 1);
        return collapsed;
    }

    /// <summary>
    /// Joins neighbours of one format, and then makes runs of the spaces at their edges, since no delimiter can stand
    /// beside one.
    /// </summary>
    public static List<Run> WithSpacesApart(List<Run> runs)
    {
        var parts = new List<Run>(runs.Count + 2);
        for (int from = 0, to; from < runs.Count; from = to)
        {
            Run first = runs[from];
            to = from + 1;
            while (to < runs.Count && AreJoined(first, runs[to]))
                to++;

            string text = to == from + 1 ? first.Text : string.Concat(runs[from..to].Select(run => run.Text));
            if (IsText(first))
                AddApart(parts, first, text);
            else
                parts.Add(first);
        }

        return parts;
    }

    /// <summary>The text of some blocks as one line for a cell, with breaks between them.</summary>
    public static List<Run> Flatten(List<Block> blocks)
    {
        if (blocks is [Paragraph only])
            return only.Runs;

        var runs = new List<Run>();
        foreach (List<Run> line in blocks.SelectMany(LinesOf).Where(line => line.Count > 0))
        {
            if (runs.Count > 0)
                runs.Add(Run.Break);
            runs.AddRange(line);
        }

        return runs;
    }

    private static bool IsText(Run run) => !run.IsBreak && run.Image is null;

    private static bool AreJoined(Run first, Run next) =>
        first.Format == next.Format && first.Link == next.Link && IsText(first) && IsText(next);

    private static void AddApart(List<Run> parts, Run look, string text)
    {
        string core = text.Trim();
        if (text.Length > 0 && char.IsWhiteSpace(text[0]))
            parts.Add(look with { Text = " " });
        if (core.Length > 0)
            parts.Add(look with { Text = core });
        if (core.Length > 0 && char.IsWhiteSpace(text[^1]))
            parts.Add(look with { Text = " " });
    }

    private static IEnumerable<List<Run>> LinesOf(Block block) => block switch
    {
        Paragraph text => [text.Runs],
        CodeBlock code => code.Lines.Select(line => Collapsed([new Run(line, Format.Code)])),
        QuoteBlock quote => quote.Blocks.SelectMany(LinesOf),
        ListBlock list =>
            list.Items.Select(
                (item, index) => (List<Run>)[new Run(MarkerOf(list, item, index)), .. Flatten(item.Blocks)]),
        TableBlock table => table.Rows.Select(row => Collapsed([.. row.SelectMany(cell => cell.Append(new Run(" ")))])),
        _ => [],
    };

    private static string MarkerOf(ListBlock list, ListItem item, int index) => (item.IsChecked, list.Start) switch
    {
        (true, _) => "☑ ",
        (false, _) => "☐ ",
        (_, { } start) => FormattableString.Invariant($"{start + index}. "),
        _ => "• ",
    };
}
