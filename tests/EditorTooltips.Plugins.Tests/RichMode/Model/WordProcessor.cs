namespace EditorTooltips.Plugins.Tests.RichMode;

/// <summary>What the keys do to a page. Null where the model has no opinion, such as across the cells of a table.</summary>
internal static class WordProcessor
{
    public static Page? Type(Page page, string text)
    {
        Glyph look = page.HasSelection ? LookOverSelection(page) : page.Pen;
        if (DeleteSelection(page) is not { } emptied)
            return null;

        List<Glyph> glyphs = [.. emptied.Before, look with { Text = text }, .. emptied.After];
        return emptied.With(emptied.From.Block, emptied.Current with { Glyphs = glyphs }).At(emptied.From.Block, emptied.From.Index + 1);
    }

    public static Page? DeleteSelection(Page page)
    {
        (Block first, Block last) = (page.Selected[0], page.Selected[^1]);
        if (page.Selected.Count > 1 && !(first.IsText && last.IsText))
            return null;

        bool keepsLast = page.Before.TrueForAll(glyph => glyph.IsSpace) && !(first.IsEmpty && (first.IsHeading || first.StartsItem));
        Block joined = (keepsLast ? last : first) with { Glyphs = [.. page.Before, .. page.After] };
        List<Block> blocks = [.. page.Blocks[..page.From.Block], joined, .. page.Blocks[(page.To.Block + 1)..]];
        return (page with { Blocks = blocks }).At(page.From.Block, page.From.Index);
    }

    public static Page? Backspace(Page page)
    {
        (int number, int index) = page.From;
        Block block = page.Current;
        if (page.HasSelection || index > 0)
            return DeleteSelection(page.HasSelection ? page : page with { From = new Spot(number, index - 1) });
        if (block.IsHeading)
            return page.With(number, block with { Kind = "p" });
        if (block.Kind == "p" && (block.StartsItem || block.Path.EndsWith('q')))
            return Lift(page);
        if (number == 0)
            return block.IsEmpty ? null : page;

        return DeleteSelection(page with { From = new Spot(number - 1, page.Blocks[number - 1].Glyphs.Count) });
    }

    public static Page? Delete(Page page)
    {
        (int number, int index) = page.From;

        // Spaces at a row's start are not drawn.
        if (page.Current.Kind != "pre" && page.Before is [] or [.., { Text: "\n" }])
            index += page.After.TakeWhile(glyph => glyph is { IsSpace: true, Format: Format.None }).Count();
        if (page.HasSelection || index < page.Current.Glyphs.Count)
            return DeleteSelection(page.HasSelection ? page : page with { To = new Spot(number, index + 1) });

        return number + 1 < page.Blocks.Count ? DeleteSelection(page with { To = new Spot(number + 1, 0) }) : null;
    }

    public static Page? HardBreak(Page page) =>
        page.Current.Kind is "p" or "cell" ? DeleteSelection(page) is { Current.Kind: "p" or "cell" } emptied && !emptied.Current.IsEmpty ? Type(emptied, "\n") : null : Enter(page);

    public static Page? Enter(Page page)
    {
        if (page.Current.Kind == "cell" || DeleteSelection(page) is not { } emptied)
            return null;

        page = emptied;
        Block block = page.Current;
        if (block.Kind == "pre")
            return IndentAt(page).Aggregate(Type(page, "\n"), (typed, space) => Type(typed!, space.Text));
        if (block is { Kind: "p", IsEmpty: true, Path.Length: > 0 })
            return block.StartsItem || block.Path.EndsWith('q') ? Lift(page) : null;

        // Each half of an item is an item. The tick stays with the text, and a heading with its own.
        string path = block.Path.Length == 0 ? "" : block.Path[..^1].ToLowerInvariant() + block.Path[^1..].Replace('u', 'U').Replace('o', 'O');
        var added = new Block("p", path, block.Box.Length > 0 ? "☐" : "", []);
        bool isAtStart = !block.IsEmpty && page.Before.TrueForAll(glyph => glyph.IsBlank);
        if (block.Path is [.., 'u' or 'o'])
            return null;

        Block[] halves = isAtStart
            ? [added with { Path = block.Path }, block with { Path = path }]
            : [block with { Glyphs = page.Before }, added with { Glyphs = [.. page.After.SkipWhile(glyph => glyph.IsBlank)] }];
        List<Block> blocks = [.. page.Blocks[..page.From.Block], .. halves, .. page.Blocks[(page.From.Block + 1)..]];
        return (page with { Blocks = blocks }).At(page.From.Block + 1, 0);
    }

    /// <summary>Typed over a selection, text looks like its first character. A link or code must have held all of it.</summary>
    private static Glyph LookOverSelection(Page page)
    {
        if (page.Selected.Count > 1)
            return new Glyph("");

        List<Glyph> selected = page.Current.Glyphs[page.From.Index..page.To.Index];
        Format shared = selected.Aggregate(selected[0].Format, (all, glyph) => all & glyph.Format);
        Format format = (selected[0].Format & Format.Growing) | shared;
        return new Glyph("", format, format.HasFlag(Format.Link) ? selected[0].Address : null);
    }

    private static IEnumerable<Glyph> IndentAt(Page page) =>
        page.Before[(page.Before.FindLastIndex(glyph => glyph.Text == "\n") + 1)..].TakeWhile(glyph => glyph.IsSpace);

    /// <summary>A nested item becomes one of the list around it, and keeps its box.</summary>
    private static Page Lift(Page page)
    {
        Block block = page.Current;
        string path = block.Path[..^1];
        bool staysItem = block.StartsItem && path is [.., 'u' or 'o'];
        return page.With(page.From.Block, staysItem ? block with { Path = path[..^1] + char.ToUpperInvariant(path[^1]) } : block with { Path = path, Box = "" });
    }
}
