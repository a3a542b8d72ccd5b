using System.Text;

namespace EditorTooltips.Plugins.Paste;

/// <summary>Tidies rows of runs.</summary>
internal static class Runs
{
    /// <summary>Without the spaces and breaks at both ends, and with one space where there were several.</summary>
    public static List<Run> Collapsed(IEnumerable<Run> runs)
    {
        var collapsed = new List<Run>();
        foreach (Run run in WithSpacesApart(runs))
        {
            bool followsSpace = collapsed is [.., { IsBlank: true, IsBreak: false }];
            if (run.IsBreak && followsSpace)
                collapsed[^1] = run;
            else if (!run.IsBlank || (collapsed is [.., var last] && (run.IsBreak || !last.IsBlank)))
                collapsed.Add(run);
        }

        while (collapsed is [.., { IsBlank: true }])
            collapsed.RemoveAt(collapsed.Count - 1);
        return collapsed;
    }

    /// <summary>
    /// Joins neighbours of one format, and then makes runs of the spaces at their edges, since no delimiter can stand
    /// beside one.
    /// </summary>
    public static List<Run> WithSpacesApart(IEnumerable<Run> runs)
    {
        var parts = new List<Run>();
        var text = new StringBuilder();
        Run pending = default;
        foreach (Run run in runs)
        {
            if (run.Format != pending.Format || run.Link != pending.Link || run.IsBreak || run.Image is not null)
                Flush();
            pending = run;
            if (run.IsBreak || run.Image is not null)
                parts.Add(run);
            else
                text.Append(run.Text);
        }

        Flush();
        return parts;

        void Flush()
        {
            string whole = text.ToString();
            string core = whole.Trim();
            text.Clear();
            if (whole.Length > 0 && char.IsWhiteSpace(whole[0]))
                parts.Add(pending with { Text = " " });
            if (core.Length > 0)
                parts.Add(pending with { Text = core });
            if (core.Length > 0 && char.IsWhiteSpace(whole[^1]))
                parts.Add(pending with { Text = " " });
        }
    }

    /// <summary>The text of some blocks as one line for a cell, with breaks between them.</summary>
    public static List<Run> Flatten(List<Block> blocks)
    {
        var runs = new List<Run>();
        foreach (List<Run> line in blocks.SelectMany(LinesOf).Where(line => line.Count > 0))
        {
            if (runs.Count > 0)
                runs.Add(Run.Break);
            runs.AddRange(line);
        }

        return runs;
    }

    private static IEnumerable<List<Run>> LinesOf(Block block) => block switch
    {
        Paragraph text => [text.Runs],
        CodeBlock code => code.Lines.Select(line => Collapsed([new Run(line, Format.Code)])),
        QuoteBlock quote => quote.Blocks.SelectMany(LinesOf),
        ListBlock list =>
            list.Items.Select(
                (item, index) => (List<Run>)[new Run(MarkerOf(list, item, index)), .. Flatten(item.Blocks)]),
        TableBlock table => table.Rows.Select(row => Collapsed(row.SelectMany(cell => cell.Append(new Run(" "))))),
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
