using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Tests.RichMode;

/// <param name="Original">The document before the step.</param>
/// <param name="Before">Its page, with a paragraph in the gap if the caret was in one. Null if the selection could not be found on it.</param>
/// <param name="WasInGap">Whether it was.</param>
/// <param name="MarksWaited">Whether a mark was switched on or off for the next character.</param>
internal sealed record Step(MarkdownDocument Original, Page? Before, bool WasInGap, bool MarksWaited)
{
    public MarkdownDocument Changed { get; init; } = Original;

    public Page? After { get; init; }

    public Page Result => PageReader.Read(Changed);

    public bool KeptSource => Original.ToString() == Changed.ToString();
}

internal readonly record struct Verdict(string? Fault, string? LeftOutFor = null)
{
    public static Verdict NoPlace => new(null, "no sign can stand at the selection");

    public static Verdict Unless(bool holds, string fault) => new(holds ? null : fault);
}

/// <summary>What each kind of step must do to the page that GitHub's parser reads.</summary>
internal static class Laws
{
    private const string MarkupSigns = "*_~`[]#>\\|&!";

    public static string? NoMarkupIsDrawn(EditorView view)
    {
        MarkdownDocument document = view.State.Document;
        string source = document.ToString();
        string seen = string.Concat(PageReader.Parse(source).SelectMany(block => block.Glyphs).Select(glyph => glyph.Text));
        string drawn = string.Concat(Enumerable.Range(0, source.Length).Where(at => MarkupSigns.Contains(source[at])).Select(DrawnAt));
        return SignsIn(drawn) == SignsIn(seen) ? null : $"drawn {SignsIn(drawn)} for {SignsIn(seen)}";

        static string SignsIn(string text) => string.Concat(text.Where(MarkupSigns.Contains));

        string DrawnAt(int at)
        {
            List<SyntaxNode> nodes = [.. document.NodesIn(new SourceRange(at, at + 1)).Where(node => node.Range.Contains(at))];
            if (nodes.Exists(node => node.Type == Nodes.Image || node.Type == Nodes.LinkDefinition || node.Type == Nodes.HardBreak))
                return "";
            if (nodes.Find(node => node.Type == Nodes.Escape || node.Type == Nodes.Entity) is { } encoded)
                return at == encoded.Range.From ? encoded.Text : "";
            return view.GetRects(new SourceRange(at, at + 1)).Any(row => row.Width > 0.5) ? source[at..(at + 1)] : "";
        }
    }

    public static Verdict OnlyTheCaretMoves(Step step) => Verdict.Unless(step.KeptSource, "moving the caret changed the source");

    /// <summary>An arrow passes one character. It ends inside the marks that grow, and outside a link or code.</summary>
    public static Verdict OneStop(Step step, int direction)
    {
        if (!step.KeptSource || step.WasInGap || step.Before is not { HasSelection: false } before || step.After is not { HasSelection: false } after)
            return OnlyTheCaretMoves(step);

        List<Glyph> ahead = direction > 0 ? before.After : before.Before;
        if (ahead.Count == 0 || (direction > 0 ? ahead[0] : ahead[^1]).IsBlank)
            return default;
        if (after.CaretPlace() != before.CaretPlace() with { Letters = before.CaretPlace().Letters + direction })
            return new Verdict("the caret did not pass one character");

        Format expected = after.Before is [.., { IsBlank: false } previous]
            ? previous.Format & (Format.Growing | after.After.FirstOrDefault().Format)
            : after.Pen.Format;
        bool isAtLinkEnd = after.Before.LastOrDefault().Format.HasFlag(Format.Link) || after.Before.LastOrDefault().Format.HasFlag(Format.Code);
        return Verdict.Unless(after.Pen.Format == expected || (isAtLinkEnd && (after.Pen.Format & ~expected) == 0), "the caret is in the wrong spans");
    }

    public static Verdict Typing(Step step, string text)
    {
        // Over several blocks, or with a mark waiting, the model does not say how the new character looks.
        bool anyLook = step.MarksWaited || step.Before?.Selected.Count > 1;
        return Edit(step, page => WordProcessor.Type(page, text), anyLook: anyLook);
    }

    public static Verdict Edit(Step step, Func<Page, Page?> edit, HashSet<string>? mayTakeBack = null, bool anyLook = false)
    {
        if (step.Before is not { } before)
            return Verdict.NoPlace;
        if (step.WasInGap && edit.Method.DeclaringType == typeof(WordProcessor))
            return Verdict.Unless(LettersOf(step.Result) == LettersOf(before), "a key in a gap changed the text");
        if (edit(before) is not { } expected)
            return NothingElseGoes(step, before);

        Page result = step.Result;
        if (anyLook && result.Blocks.ElementAtOrDefault(expected.From.Block)?.Glyphs.Where(glyph => !glyph.IsBlank).ElementAtOrDefault(expected.CaretPlace().Letters - 1) is { Text: not null } typed
            && !expected.Before[^1].IsBlank)
        {
            expected.Current.Glyphs[expected.From.Index - 1] = typed with { Text = expected.Before[^1].Text };
        }

        bool movesBlocks = before.Selected.Count > 1 || expected.Blocks.Count < before.Blocks.Count || expected.Current.Path.Length < before.Current.Path.Length;
        int firstFree = !movesBlocks ? int.MaxValue : before.HasSelection ? before.From.Block : expected.From.Block + 1;
        if (!Describe(expected).SequenceEqual(Describe(result)))
        {
            bool isTakenBack = mayTakeBack?.Contains(step.Changed.ToString()) == true && LettersOf(result) == LettersOf(before) && before.From.Index == 0;
            return Verdict.Unless(isTakenBack, Difference(Describe(expected), Describe(result)));
        }

        return Verdict.Unless(step.After is null || step.After.CaretPlace() == expected.CaretPlace(), "the caret is misplaced");

        // What was inside a block that has gone, or has left its list, has to find a new place.
        string[] Describe(Page page) => [.. page.Blocks.Select((block, number) => (number >= firstFree ? Freed(block) : block).ToString())];

        static Block Freed(Block block) => block with { Path = "", Box = block.Box == "☑" ? block.Box : "" };
    }

    public static Verdict OneWordGoes(Step step)
    {
        if (step.Before is not { } before)
            return Verdict.NoPlace;
        if (before.HasSelection)
            return Edit(step, page => WordProcessor.DeleteSelection(page));

        (string old, string now) = (LettersOf(before), LettersOf(step.Result));
        int caret = LettersOf(before with { Blocks = [.. before.Blocks[..before.From.Block], before.Current with { Glyphs = before.Before }] }).Length;
        int lost = old.Length - now.Length;
        bool isBeside = lost >= 0 && ((caret + lost <= old.Length && old.Remove(caret, lost) == now) || (lost <= caret && old.Remove(caret - lost, lost) == now));
        return Verdict.Unless(isBeside && lost <= before.Current.Glyphs.Sum(glyph => glyph.Text.Length), "more than a word went");
    }

    /// <summary>The selected letters all have the mark, or if they had, none has. All else stays.</summary>
    public static Verdict Mark(Step step, Format mark)
    {
        if (step.Before is not { } before)
            return Verdict.NoPlace;

        List<(Glyph Glyph, bool IsSelected)> old = [.. Located(before)];
        List<Glyph> now = [.. step.Result.Glyphs.Where(glyph => !glyph.IsBlank)];
        if (!old.Select(pair => pair.Glyph.Text).SequenceEqual(now.Select(glyph => glyph.Text)))
            return new Verdict("a mark changed the text");

        // Code holds no other mark, and none of them can start or end inside it.
        bool spreads = !before.HasSelection || before.Selected.Exists(block => block.Kind == "cell");
        List<(Glyph Old, Glyph New, bool IsSelected)> pairs = [.. old.Zip(now, (was, glyph) => (was.Glyph, glyph, was.IsSelected))];
        if (mark != Format.Code && pairs.Exists(pair => ((pair.Old.Format ^ pair.New.Format) & ~mark) != 0 || pair.Old.Address != pair.New.Address))
            return new Verdict("a mark changed another");
        if (spreads)
            return default;
        if (pairs.Exists(pair => !pair.IsSelected && pair.Old != pair.New && !pair.Old.Format.HasFlag(Format.Code) && pair.Old.IsLetter && !InAddress(step)))
            return new Verdict("a mark changed what was not selected");

        List<(Glyph Old, Glyph New, bool)> letters = pairs.FindAll(pair => pair.IsSelected && pair.Old.IsLetter);
        bool isEven = letters.TrueForAll(pair => pair.New.Format.HasFlag(mark)) || letters.TrueForAll(pair => !pair.New.Format.HasFlag(mark) && pair.Old.Format.HasFlag(mark));
        return Verdict.Unless(isEven, "the selected letters are not marked alike");
    }

    /// <summary>A command for blocks keeps every character, and the formats outside the blocks that it is for.</summary>
    public static Verdict TheTextStays(Step step)
    {
        Page before = step.Before ?? PageReader.Read(step.Original);
        Page result = step.Result;
        bool makesCode = result.Blocks.Count(block => block.Kind == "pre") != before.Blocks.Count(block => block.Kind == "pre") || before.Selected.Exists(block => block.Kind == "pre");
        if (makesCode && before.Glyphs.Any(glyph => glyph.Text == Glyph.Picture))
            return new Verdict(null, "a picture became code");

        bool holds = makesCode || step.Before is null
            ? LettersOf(result) == LettersOf(before)
            : result.Glyphs.Where(glyph => !glyph.IsBlank).SequenceEqual(before.Glyphs.Where(glyph => !glyph.IsBlank));
        return Verdict.Unless(holds, "a command for blocks changed the text");
    }

    private static string Difference(string[] expected, string[] found)
    {
        string wanted = string.Join('¶', expected);
        string got = string.Join('¶', found);
        int from = Math.Max(0, wanted.AsSpan().CommonPrefixLength(got) - 12);
        return $"expected {string.Concat(wanted.Skip(from).Take(36))} but got {string.Concat(got.Skip(from).Take(36))}";
    }

    /// <summary>A bare address is marked as a whole, or it would stop being a link.</summary>
    private static bool InAddress(Step step) =>
        step.Original.NodesIn(new SourceRange(0, step.Original.Length)).Any(node => node.Type == Nodes.Link && node.Url?.Contains(".test", StringComparison.Ordinal) == true);

    /// <summary>Where the model has no opinion on the blocks, what was not selected must still be there.</summary>
    private static Verdict NothingElseGoes(Step step, Page before)
    {
        List<(Glyph Glyph, bool IsSelected)> old = [.. Located(before, withCode: true)];
        string now = LettersOf(step.Result);
        string head = string.Concat(old.TakeWhile(pair => !pair.IsSelected).Select(pair => pair.Glyph.Text));
        string tail = string.Concat(old.Skip(old.FindLastIndex(pair => pair.IsSelected) + 1).Select(pair => pair.Glyph.Text));
        bool isRectangle = before.HasSelection && before.Selected.TrueForAll(block => block.Kind == "cell");
        if (isRectangle)
            return new Verdict(null, "a rectangle of cells, which the tables' own property judges");

        bool holds = old.Exists(pair => pair.IsSelected)
            ? now.StartsWith(head, StringComparison.Ordinal) && now.EndsWith(tail, StringComparison.Ordinal)
            : now.Length - head.Length is 0 or 1;
        return Verdict.Unless(holds, "text that was not selected has changed");
    }

    private static string LettersOf(Page page) => string.Concat(page.Glyphs.Where(glyph => !glyph.IsBlank).Select(glyph => glyph.Text));

    private static IEnumerable<(Glyph Glyph, bool IsSelected)> Located(Page page, bool withCode = false) =>
        from block in page.Blocks.Index()
        from glyph in block.Item.Glyphs.Index()
        where !glyph.Item.IsBlank
        let spot = (Block: block.Index, Glyph: glyph.Index)
        let isInside = spot.CompareTo((page.From.Block, page.From.Index)) >= 0 && spot.CompareTo((page.To.Block, page.To.Index)) < 0
        select (glyph.Item, isInside && (withCode || block.Item.Kind != "pre"));
}
