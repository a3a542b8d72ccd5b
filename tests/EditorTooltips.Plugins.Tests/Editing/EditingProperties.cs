using Avalonia.Headless.XUnit;
using EditorTooltips.Documents;
using EditorTooltips.Plugins.Presets;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Editing;

/// <summary>
/// Commands on random selections in generated documents and in the specifications' examples. Our tree says where each letter is,
/// and GitHub's parser has to read each result as that tree does.
/// </summary>
public sealed class EditingProperties
{
    private static readonly MarkType[] Toggled = [Marks.Bold, Marks.Italic, Marks.Strikethrough, Marks.Code];

    public EditingProperties() => Assert.SkipUnless(GitHub.IsInstalled, GitHub.AbsentReason);

    private delegate string Check(MarkdownDocument before, TextSelection selection, MarkdownDocument after, TextSelection selected);

    [AvaloniaFact]
    public Task Toggling_a_mark_changes_that_mark_of_the_selected_text_and_nothing_else() => RunAsync(1500, spec: true, (random, view) =>
    {
        MarkType mark = random.Pick(Toggled);
        bool applies = !view.State.Selection.IsEmpty && view.Commands.CanExecute(EditingCommands.ToggleMark.With(mark));

        // What a mark covers in a rectangle of cells is for the tables' own property to judge.
        bool isInGrid = TableArea.Of(view.State.Document, view.State.Selection) is { } area && (area.IsRectangle || view.State.Selection.IsEmpty);
        return (EditingCommands.ToggleMark.With(mark), (before, selection, after, selected) => SameText(before, after)
            ?? (isInGrid ? null : SameOtherBlocks(before, selection, after) ?? (applies ? MarkToggled(before, selection, after, selected, mark) : null)));
    });

    [AvaloniaFact]
    public Task A_link_reads_back_with_the_address_that_was_given() => RunAsync(600, spec: true, (random, view) =>
    {
        string url = string.Concat(Enumerable.Range(0, random.Random.Next(1, 5)).Select(_ => random.Pick(["a", " ", "(", ")", "<", ">", "\\", "&amp;", "|", "\"", "`", "*", "é", "]"])));
        CommandCall command = EditingCommands.SetLink.With(new LinkTarget(url));
        bool applies = view.Commands.CanExecute(command) && !view.State.Selection.IsEmpty;
        return (command, (before, selection, after, _) => !applies ? null : SameText(before, after) ?? SameOtherBlocks(before, selection, after)
            ?? (All(after).Any(node => node.Type == Nodes.Link && node.Url == url) ? null : "no such link"));
    });

    [AvaloniaFact]
    public Task A_block_command_keeps_the_text_and_its_formatting() => RunAsync(1000, spec: false, (random, view) =>
    {
        CommandCall command = random.Pick<CommandCall>(
        [
            EditingCommands.ToggleHeading.With(2), EditingCommands.SetParagraph, EditingCommands.ToggleQuote, EditingCommands.ToggleBulletList, EditingCommands.ToggleNumberedList,
            EditingCommands.ToggleTaskList, EditingCommands.Indent, EditingCommands.Outdent, EditingCommands.InsertRule, EditingCommands.InsertTable,
        ]);

        // The letters of code count once it is a paragraph.
        bool unmakesCode = command == EditingCommands.SetParagraph && view.State.Document.BlocksIn(view.State.Selection.Range).Any(block => block.Type == Nodes.CodeBlock);
        command = unmakesCode ? EditingCommands.ToggleQuote : command;
        return (command, (before, _, after, _) => SameText(before, after)
            ?? (Letter.AllOf(before).Select(letter => letter.Format()).SequenceEqual(Letter.AllOf(after).Select(letter => letter.Format())) ? null : "formatting changed"));
    });

    [Fact]
    public void Deleting_visible_text_takes_just_that_text_and_keeps_the_links_of_the_rest()
    {
        var cases = new Cases(2000);
        foreach ((MarkdownDocument before, List<Letter> letters, int first, int last) in Stretches(cases))
        {
            var range = new SourceRange(letters[first].Source.From, letters[last].Source.To);
            MarkdownDocument after = before.Apply(TextEdits.Replace(before, range, "").Changes);
            List<Letter> expected = [.. letters[..first], .. letters[(last + 1)..]];
            List<Letter> left = Letter.AllOf(after);
            string fault = TextOf(left) != TextOf(expected) ? "text changed"
                : expected.Zip(left).Any(pair => pair.First.Url != pair.Second.Url && pair.First.Whole == pair.First.Source) ? "a link changed"
                : ReadAlike(before, after);

            // Live mode adds no backslash to what a person wrote, so what is left may well be read as markup.
            if (fault is not null && ExposesMarkup(before, letters, first, last))
                cases.LeaveOut("a stray delimiter, or a sign beside the cut, became markup");
            else
                cases.Judge(fault, Marked(before, new TextSelection(range.From, range.To)), after);
        }

        cases.AssertHeld(leastJudged: 1950);
    }

    [Fact]
    public void A_copy_of_words_in_one_line_shows_just_that_text()
    {
        var cases = new Cases(2000);
        foreach ((MarkdownDocument before, List<Letter> letters, int first, int last) in Stretches(cases))
        {
            var range = new SourceRange(letters[first].Source.From, letters[last].Source.To);
            if (before.GetVisibleText(range).AsSpan().ContainsAny('\n', '\t') || IsAwkwardEdge(letters[first]) || IsAwkwardEdge(letters[last]))
            {
                // A copy is plain text too, so it gets no escapes, and no markers or rows that were not selected.
                cases.LeaveOut("several lines or cells, or an edge at punctuation or in an address");
                continue;
            }

            string copied = TextEdits.Copy(before, range);
            var pasted = MarkdownDocument.Parse(copied + RandomMarkdown.Definitions, Schema.Gfm);
            string fault = TextOf(Letter.AllOf(pasted)) != TextOf(letters[first..(last + 1)]) ? "text changed" : ReadAlike(before, pasted);
            cases.Judge(fault, Marked(before, new TextSelection(range.From, range.To)), copied);
        }

        cases.AssertHeld(leastJudged: 900);

        static bool IsAwkwardEdge(Letter letter) => letter.IsPunctuation || (letter.Url is not null && letter.Whole != letter.Source);
    }

    [AvaloniaFact]
    public async Task Typing_words_and_toggling_marks_between_them_shows_just_those_words_after_every_key()
    {
        await using TestEditor editor = await TestEditor.OpenAsync("", editor => editor.UseGfm());
        var failures = new Failures();
        for (int seed = 0; seed < 60 * Failures.Scale; seed++)
        {
            var random = new RandomMarkdown(seed);
            editor.Load(random.Pick(["x ‸", "- x ‸", "# x ‸", "> x‸"]));
            (string typed, string steps) = ("x", editor.Marked);
            for (int step = 0; step < 14; step++)
            {
                string key = random.Pick(["a", "b", "好", " ", " ", "。", ",", "(", "-", "+", "€", "Ctrl+B", "Ctrl+I", "Ctrl+Shift+X", "Ctrl+E"]);
                if (key.Length > 1)
                    editor.Press(key);
                else
                    editor.Type(key);
                (typed, steps) = (typed + (key.Length > 1 ? "" : key.Trim()), $"{steps}|{key}");
                if (TextOf(Letter.AllOf(editor.View.State.Document)) != typed || !Reading.IsAlike(editor.Text))
                {
                    failures.Add(steps, editor.Marked);
                    break;
                }
            }
        }

        failures.AssertNone();
    }

    private static async Task RunAsync(int count, bool spec, Func<RandomMarkdown, EditorView, (CommandCall Command, Check Check)> choose)
    {
        await using TestEditor editor = await TestEditor.OpenAsync("", editor => editor.UseGfm());
        IReadOnlyList<SpecExample> examples = spec && SpecExample.ArePresent ? SpecExample.All() : [];
        var failures = new Failures();
        EditorView view = editor.View;
        int changed = 0;
        for (int seed = 0; seed < count * Failures.Scale; seed++)
        {
            var random = new RandomMarkdown(seed);
            string text = examples.Count > 0 && seed % 2 == 0 ? random.Pick(examples).Markdown : random.Tidy(random.Random.Next(1, 4));
            TextSelection selection = random.Selection(text);
            view.Dispatch(view.State.CreateTransaction().Replace(0, view.State.Document.Length, text).Select(selection).WithHistory(HistoryMode.Reset));
            MarkdownDocument before = view.State.Document;
            (CommandCall command, Check check) = choose(random, view);

            view.Commands.Execute(command);

            (MarkdownDocument after, TextSelection selected) = (view.State.Document, view.State.Selection);
            changed += view.Commands.Execute(CoreCommands.Undo) ? 1 : 0;
            string fault = after != before && (editor.Text, view.State.Selection) != (text, selection) ? "undo"
                : check(before, selection, after, selected) ?? ReadAlike(before, after);
            if (fault is not null)
                failures.Add(fault, command, Marked(before, selection), Marked(after, selected));
        }

        failures.AssertNone();
        Assert.True(changed > count / 3, $"Only {changed} of {count} commands changed anything.");
    }

    /// <summary>A document, its letters, and the indexes of the first and last of some of them.</summary>
    private static IEnumerable<(MarkdownDocument, List<Letter>, int, int)> Stretches(Cases cases)
    {
        foreach (RandomMarkdown random in cases.Seeds())
        {
            var document = MarkdownDocument.Parse(random.Tidy(2).Replace("😀", "o"), Schema.Gfm);
            List<Letter> letters = Letter.AllOf(document);
            int first = random.Random.Next(letters.Count);
            int last = Math.Min(letters.Count - 1, first + random.Random.Next(random.Pick([3, 12, 60])));
            if (letters.Count == 0)
                cases.LeaveOut("the document is all code");
            else
                yield return (document, letters, first, last);
        }
    }

    private static bool ExposesMarkup(MarkdownDocument document, List<Letter> letters, int firstDeleted, int lastDeleted)
    {
        string rest = TextOf(letters[(lastDeleted + 1)..]);
        bool hasStray = letters.Exists(letter => letter.Text is "*" or "_" or "~" && letter.Source.Length == 1 && !IsInnocent(letter));
        return hasStray || TextOf(letters[..firstDeleted]) is [.., '_'] or [.., 'w', '.'] || rest is ['+' or '-' or '*' or '<' or '_', ..];

        bool IsInnocent(Letter letter) => document.GetText(Math.Max(0, letter.Source.From - 1), letter.Source.To + 1) is "e_c" or " * ";
    }

    /// <summary>An edit must not bring about a text that only we read that way.</summary>
    private static string ReadAlike(MarkdownDocument before, MarkdownDocument after)
    {
        string text = after.ToString();
        bool isExcused = Reading.IsAlike(text) || !Reading.IsAlike(before.ToString())
            || Reading.KnownDifferenceIn(Reading.ShortestDifference(text)) is not null;
        return isExcused ? null : "GitHub reads it otherwise";
    }

    private static string MarkToggled(MarkdownDocument before, TextSelection selection, MarkdownDocument after, TextSelection selected, MarkType mark)
    {
        List<Letter> old = Letter.AllOf(before), now = Letter.AllOf(after);
        List<SourceRange> wholes = [.. old.Where(letter => letter.Source.Overlaps(selection.Range)).Select(letter => letter.Whole)];
        bool IsSelected(Letter letter) => letter.Source.Overlaps(selection.Range) || (wholes.Contains(letter.Whole) && !(mark == Marks.Code && letter.Marks.Contains(mark.Name)));
        bool CanHave(Letter letter) => mark != Marks.Code || !letter.IsObject;
        bool goesOn = old.Any(letter => letter.Source.Overlaps(selection.Range) && CanHave(letter) && !letter.Marks.Contains(mark.Name));
        foreach ((Letter was, Letter letter) in old.Zip(now).Where(pair => CanHave(pair.First)))
        {
            bool expected = IsSelected(was) ? goesOn : was.Marks.Contains(mark.Name), has = letter.Marks.Contains(mark.Name);
            if (has != expected && !(expected && letter.IsPunctuation && mark != Marks.Code))
                return $"'{was.Text}' at {was.Source} {(has ? "has" : "lacks")} the mark";
            if (was.Format(mark) != letter.Format(mark) && !(mark == Marks.Code && has) && !(letter.IsPunctuation && letter.Marks.IsSubsetOf([.. was.Marks, mark.Name])))
                return $"'{was.Text}' at {was.Source} has other formatting";
            if (has == goesOn && !letter.IsPunctuation && was.Whole == was.Source && was.Source.Overlaps(selection.Range) != letter.Source.Overlaps(selected.Range))
                return "the selection holds other text";
        }

        return null;
    }

    private static string SameText(MarkdownDocument before, MarkdownDocument after) => TextOf(Letter.AllOf(before)) == TextOf(Letter.AllOf(after)) ? null : "text changed";

    private static string SameOtherBlocks(MarkdownDocument before, TextSelection selection, MarkdownDocument after)
    {
        SyntaxNode[] old = [.. All(before).Where(node => node.IsBlock)], now = [.. All(after).Where(node => node.IsBlock)];
        bool isSame = old.Length == now.Length && old.Zip(now).All(pair => pair.First.Type == pair.Second.Type
            && (pair.First.Range.Touches(selection.Range) || before.Text.GetText(pair.First.Range) == after.Text.GetText(pair.Second.Range)));
        return isSame ? null : "another block changed";
    }

    private static IEnumerable<SyntaxNode> All(MarkdownDocument document) => document.NodesIn(new SourceRange(0, document.Length));

    private static string TextOf(List<Letter> letters) => string.Concat(letters.Select(letter => letter.Text));

    private static string Marked(MarkdownDocument document, TextSelection selection) =>
        document.ToString().Insert(selection.To, "»").Insert(selection.From, "«").Replace(RandomMarkdown.Definitions, "…", StringComparison.Ordinal);
}
