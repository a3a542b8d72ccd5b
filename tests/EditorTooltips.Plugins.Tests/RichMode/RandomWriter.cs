using System.Text.RegularExpressions;
using Avalonia;
using EditorTooltips.Documents;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.RichMode;

/// <summary>Works at random in a random document, and has each step judged by the <see cref="Laws"/>.</summary>
internal sealed partial class RandomWriter(TestEditor test, RandomMarkdown random, Cases cases)
{
    private static readonly string[] Letters = ["k", "é", "7", " ", " ", "."];
    private static readonly string[] Markup = ["*", "_", "`", "[", "]", "(", ")", "<", ">", "#", "-", "+", "\\", "|", "&", ";", "!", "~", "=", "1", ":"];
    private static readonly string[] Moves = ["Up", "Down", "Home", "End", "Ctrl+Left", "Ctrl+Right", "Ctrl+Home", "Ctrl+End"];
    private static readonly string[] Selections = ["Shift+Left", "Shift+Right", "Shift+Up", "Shift+Down", "Shift+Home", "Shift+End", "Ctrl+Shift+Left", "Ctrl+Shift+Right"];
    private static readonly string[] BlockKeys = ["Ctrl+Alt+0", "Ctrl+Alt+2", "Ctrl+Shift+B", "Ctrl+Shift+7", "Ctrl+Shift+8", "Ctrl+Shift+9", "Ctrl+Alt+C"];
    private static readonly (string, Format)[] MarkKeys = [("Ctrl+B", Format.Bold), ("Ctrl+I", Format.Italic), ("Ctrl+Shift+X", Format.Strike), ("Ctrl+E", Format.Code)];

    private readonly HashSet<string> _earlier = [];

    private MarkdownDocument Document => test.View.State.Document;

    public void Write(int steps)
    {
        string original = random.Tidy(random.Random.Next(1, 4));
        original = random.Random.Next(4) == 0 ? original : WithoutUnusedDefinitions(original);
        original = original.ReplaceLineEndings(random.Pick(["\n", "\n", "\r\n"]));
        test.Load(original, TextSelection.Caret(0));
        Click();
        for (int step = 0; step < steps && TakeStep(); step++)
            test.Advance(random.Pick([0, 5000]));

        while (test.View.Commands.CanExecute(CoreCommands.Undo))
            test.Press("Ctrl+Z");
        cases.Judge(test.Text == original ? null : "undoing everything gave another text", original, test.Text);
    }

    private static string WithoutUnusedDefinitions(string text) =>
        text[..^RandomMarkdown.Definitions.Length] is var body && Reference().IsMatch(body) ? text : body;

    private static bool TouchesChip(MarkdownDocument document, TextSelection selection) =>
        !selection.IsEmpty && document.BlocksIn(selection.Range).Any(block => block.Type == Nodes.LinkDefinition);

    private static string NearSelection(string marked) =>
        marked[Math.Max(0, marked.IndexOfAny(['‸', '«']) - 60)..Math.Min(marked.Length, marked.IndexOfAny(['‸', '»']) + 60)];

    [GeneratedRegex(@"\[(r|the spec)\]")]
    private static partial Regex Reference();

    /// <summary>Loosely, what an input rule may have taken for Markdown.</summary>
    [GeneratedRegex(@"^\s*(#+|[-*+>]|\d+[.)]|\[.?\]) $|^\s*---$|([*_`~]).+\2$|\]\(.+\)$", RegexOptions.Singleline)]
    private static partial Regex RuleTrigger();

    /// <returns>False after a fault, since all that follows would be blamed for it too.</returns>
    private bool TakeStep()
    {
        _earlier.Add(test.Text);
        string marked = test.Marked;
        Transaction begun = test.View.BeginEdit();
        var step = new Step(Document, PageReader.Read(begun.Document, begun.Selection), begun.ChangesText, test.View.State.WaitingMarks.Count > 0);
        (string name, Func<Step, Verdict> judge) = Act(step);
        step = step with { Changed = Document, After = PageReader.Read(Document, test.View.State.Selection) };

        Verdict verdict = TouchesChip(begun.Document, begun.Selection) || TouchesChip(Document, test.View.State.Selection)
            ? new Verdict(null, "a selected chip, which GitHub does not show")
            : judge(step);
        string? fault = test.TakeFailures().Select(failure => failure.ToString()).FirstOrDefault() ?? verdict.Fault ?? Laws.NoMarkupIsDrawn(test.View);
        if (fault is null && verdict.LeftOutFor is { } reason)
            cases.LeaveOut(reason);
        else
            cases.Judge(fault, NearSelection(marked), name, NearSelection(test.Marked));
        return fault is null;
    }

    private (string Name, Func<Step, Verdict> Judge) Act(Step step) => random.Random.Next(32) switch
    {
        < 4 => Type(step, random.Pick(Letters)),
        < 9 => Type(step, random.Pick(Markup)),
        < 12 => Press("Back", done => Laws.Edit(done, WordProcessor.Backspace, mayTakeBack: _earlier)),
        < 14 when IsBeforeLastSpaces() => Press("Delete", Laws.TheTextStays),
        < 14 => Press("Delete", done => Laws.Edit(done, WordProcessor.Delete)),
        < 16 => Press("Enter", done => Laws.Edit(done, WordProcessor.Enter)),
        16 => Press("Shift+Enter", done => Laws.Edit(done, WordProcessor.HardBreak)),
        17 => Press(random.Pick(["Ctrl+Back", "Ctrl+Delete"]), done => Laws.OneWordGoes(done)),
        18 => Press("Left", done => Laws.OneStop(done, -1)),
        19 => Press("Right", done => Laws.OneStop(done, +1)),
        < 22 => Press(random.Pick(Moves), Laws.OnlyTheCaretMoves),
        < 25 => Press(random.Pick(Selections), Laws.OnlyTheCaretMoves),
        25 => Click(),
        26 => Drag(),
        < 29 => Mark(random.Pick(MarkKeys)),
        < 31 => Press(random.Pick(BlockKeys), Laws.TheTextStays),
        _ => Press(random.Pick(["Ctrl+Z", "Ctrl+Z", "Ctrl+Y"]), _ => Verdict.Unless(_earlier.Contains(test.Text) || IsRuleUndone(), "undo made a new text")),
    };

    /// <summary>Spaces after a block's text are there to be deleted, but no parser tells of them.</summary>
    private bool IsBeforeLastSpaces() => test.View.State.Selection is { IsEmpty: true, Head: var caret }
        && Document.LineAt(caret) is { Block: { } block } line && block.Content.To <= line.Range.To && Document.GetText(caret, line.Range.To) is [.., ' ']
        && Document.GetVisibleText(new SourceRange(caret, line.Range.To)).Trim().Length == 0;

    /// <summary>Undoing an input rule gives the typed characters as text, which the document never was after a whole step.</summary>
    private bool IsRuleUndone() =>
        PageReader.Read(Document, test.View.State.Selection) is { } page && RuleTrigger().IsMatch(string.Concat(page.Before.Select(glyph => glyph.Text)));

    private (string, Func<Step, Verdict>) Press(string gesture, Func<Step, Verdict> judge)
    {
        test.Press(gesture);
        return (gesture, judge);
    }

    private (string, Func<Step, Verdict>) Mark((string Gesture, Format Format) key) => Press(key.Gesture, done => Laws.Mark(done, key.Format));

    /// <summary>If a rule has fired, Backspace must give back what was typed.</summary>
    private (string, Func<Step, Verdict>) Type(Step step, string text)
    {
        string literal = test.View.Type(text).Document.ToString();
        test.Type(text);
        if (test.Text == literal)
            return ($"type {text}", done => Laws.Typing(done, text));

        _earlier.Add(test.Text);
        string? seen = step.Before is { } page ? string.Concat(page.Before.Select(glyph => glyph.Text)) + text : null;
        test.Press("Back");
        return ($"type {text} and Back", done => seen is null || RuleTrigger().IsMatch(seen) ? Laws.Typing(done, text) : Verdict.Unless(false, "a rule fired"));
    }

    private (string, Func<Step, Verdict>) Click()
    {
        Point point = PointInText();
        test.Window.Click(point);
        return ($"click at {point}", Laws.OnlyTheCaretMoves);
    }

    private (string, Func<Step, Verdict>) Drag()
    {
        (Point from, Point to) = (PointInText(), PointInText());
        test.Window.Drag(from, to);
        return ($"drag from {from} to {to}", Laws.OnlyTheCaretMoves);
    }

    /// <summary>Right of where a row starts, so that it is not on a task's box.</summary>
    private Point PointInText()
    {
        int offset = random.Random.Next(Document.Length + 1);
        SourceLine line = Document.LineAt(offset);
        bool isChip = line.Block is { } block && RichLines.ChipOf(block) is not null;
        offset = Math.Max(offset, line.Block?.Content.From ?? line.Range.To);
        return !isChip && test.RowsOf(new SourceRange(offset, offset)) is [var row, ..] ? new Point(row.X + 1, row.Center.Y) : new Point(490, 30);
    }
}
