namespace EditorTooltips.Plugins.Paste;

/// <summary>
/// Gathers the content of one container: runs become paragraphs, or lines of code if their font says so.
/// </summary>
/// <param name="level">Of the heading that it is, if any.</param>
/// <param name="isTitle">
/// Whether a bold font over all of its text is only its look, as in a heading or a table's header.
/// </param>
internal sealed class Flow(int level = 0, bool isTitle = false)
{
    private readonly List<Run> _runs = [];
    private int _blankLines;

    public List<Block> Blocks { get; } = [];

    public void Add(Run run) => _runs.Add(run);

    public void Add(Block block)
    {
        EndParagraph();
        Blocks.Add(block);
    }

    public List<Block> Finish()
    {
        EndParagraph();
        return Blocks;
    }

    public void EndParagraph()
    {
        if (_runs.Count == 0)
            return;

        if (_runs.TrueForAll(run => run.IsBlank))
        {
            _blankLines += _runs.Count(run => run.IsBreak);
        }
        else
        {
            if (!isTitle && _runs.TrueForAll(IsCode))
                AddCode();
            else
                AddText();
            _blankLines = 0;
        }

        _runs.Clear();
    }

    private static bool IsCode(Run run) =>
        run.IsBlank || (run is { Link: null, Image: null } && run.Has(Format.MonospacedFont) && !run.Has(Format.Code));

    private void AddCode()
    {
        string code = string.Concat(_runs.Select(run => run.Text)).Replace('\u00A0', ' ');
        IEnumerable<string> lines = code.TrimEnd().Split('\n').Select(line => line.TrimEnd());
        if (Blocks is [.., CodeBlock { IsGuessed: true } above])
            above.Lines.AddRange([.. Enumerable.Repeat("", _blankLines), .. lines]);
        else
            Blocks.Add(new CodeBlock([.. lines.SkipWhile(line => line.Length == 0)], null, IsGuessed: true));
    }

    private void AddText()
    {
        bool isAllHeavy = isTitle && _runs.TrueForAll(run => run.IsBlank || run.Has(Format.HeavyFont));
        for (int i = 0; i < _runs.Count; i++)
            _runs[i] = WithMarksForFonts(_runs[i], isAllHeavy);
        List<Run> runs = Runs.Collapsed(_runs);

        // Two breaks in a row leave a blank line, which is how Markdown parts paragraphs.
        int start = 0;
        for (int i = 1; i <= runs.Count; i++)
        {
            if (i < runs.Count && !(runs[i].IsBreak && runs[i - 1].IsBreak))
                continue;
            bool isAll = start == 0 && i == runs.Count;
            if ((isAll ? runs : Runs.Collapsed(runs[start..i])) is [_, ..] paragraph)
                Blocks.Add(new Paragraph(paragraph, level));
            start = i;
        }
    }

    private static Run WithMarksForFonts(Run run, bool isAllHeavy)
    {
        Format format = run.Format & ~(Format.HeavyFont | Format.MonospacedFont);
        if (run.Has(Format.HeavyFont) && !isAllHeavy)
            format |= Format.Bold;
        if (run.Has(Format.MonospacedFont) && !run.Has(Format.Keyboard))
            format |= Format.Code;
        return run with { Format = format };
    }
}
