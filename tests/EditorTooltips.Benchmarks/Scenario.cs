using System.Text.RegularExpressions;

namespace EditorTooltips.Benchmarks;

/// <summary>The peer benchmark's steps, in its order and with its sample counts.</summary>
internal static partial class Scenario
{
    private const string Keys = "the quick brown fox ";

    /// <summary>Runs everything until the JIT has compiled it for good, as it has after a minute of someone's typing.</summary>
    public static void WarmUp(Stage stage)
    {
        string source = SampleDocument.Make(200 * 1024);
        for (int round = 0; round < 2; round++)
        {
            Run(stage, new KitSubject(stage), "", source);
            Run(stage, new KitSubject(stage, EditorMode.Live), "", source);
            Run(stage, new FloorSubject(stage), "", source);
        }
    }

    public static Result Run(Stage stage, ISubject subject, string label, string source)
    {
        var result = new Result(subject.Name, label, source.Length);
        Match needle = Opening().Match(source, source.Length / 2);
        int at = needle.Index;

        // Avalonia holds on to the last text that it drew, and so to its editor, until it has drawn a page of another.
        subject.Open(source[..10_000]);
        stage.Draw();
        subject.Jump(5000);
        stage.Draw();
        subject.Close();
        stage.Idle(TimeSpan.FromSeconds(2.5));

        // A copy, so that the text counts towards the heap, as it does for the peers.
        double empty = stage.HeapMB();
        subject.Open(new string(source.AsSpan()));
        result.Jump = stage.Sample(1, _ => subject.Jump(at), after: _ => Stage.Check(subject.IsCaretInView, "The caret is out of view."));
        stage.Idle(TimeSpan.FromMilliseconds(500));
        result.HeapMB = Math.Round(stage.HeapMB() - empty, 2);

        int lastSpace = at + needle.Value.LastIndexOf(' ');
        result.Tooltip = stage.Sample(50, index => subject.Select(at + (index % 10), at + (index % 10) + 8), before: _ => subject.Deselect(at), after: _ => subject.CheckSelection(isBold: false));
        subject.Select(at, lastSpace);
        result.Bold = stage.Sample(50, _ => subject.ToggleBold(), after: index => subject.CheckSelection(isBold: index % 2 == 0));

        subject.Deselect(lastSpace + 1);
        result.Keystroke = Type(stage, subject);
        result.Markdown = stage.Sample(9, _ => Stage.Check(subject.GetMarkdown().Length == subject.Length, "The text is short."));
        result.MarkdownAfterEdit = stage.Sample(9, _ => subject.GetMarkdown(), before: _ => subject.Type('x'));
        result.Reopen = stage.Sample(5, _ => subject.Open(source), before: _ => subject.Close());
        subject.Close();
        return result;
    }

    public static Timing Type(Stage stage, ISubject subject)
    {
        int length = subject.Length;
        return stage.Sample(200, index => subject.Type(Keys[index % Keys.Length]), after: index =>
            Stage.Check(subject.Length == length + index + 1 && subject.IsCaretInView, "A keystroke was lost, or the caret is out of view."));
    }

    /// <summary>The plain words at the start of a paragraph.</summary>
    [GeneratedRegex(@"(?<=\n\n)[A-Z][a-z ]{28,}? [a-z]+")]
    private static partial Regex Opening();
}
