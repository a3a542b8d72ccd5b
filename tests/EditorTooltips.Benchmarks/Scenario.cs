using System.Text.RegularExpressions;
using EditorTooltips.Plugins.Presets;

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
            Run(stage, new FloorSubject(stage), "", source);
        }
    }

    public static Result Run(Stage stage, ISubject subject, string label, string source)
    {
        var result = new Result(subject.Name, label, source.Length);
        Match needle = Opening().Match(source, source.Length / 2);
        int at = needle.Index;

        // The window holds on to the last editor in it until another has been drawn, and its scroll bar's timer has run out.
        subject.Open("");
        subject.Jump(0);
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
        if (subject is KitSubject kit)
        {
            result.Tooltip = stage.Sample(50, index => kit.Select(at + (index % 10), at + (index % 10) + 8), before: _ => Deselect(stage, kit, at), after: _ => kit.CheckToolbar());
            kit.Select(at, lastSpace);
            result.Bold = stage.Sample(50, _ => kit.View.Commands.Execute(EditingCommands.ToggleBold), after: index =>
            {
                Stage.Check(kit.View.Commands.IsActive(EditingCommands.ToggleBold) == (index % 2 == 0), "Bold did not toggle.");
                kit.CheckToolbar();
            });
        }

        subject.Jump(lastSpace + 1);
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

    private static void Deselect(Stage stage, KitSubject kit, int caret)
    {
        kit.Select(caret, caret);
        stage.Draw();
        while (kit.Toolbar is not null)
            stage.Idle(TimeSpan.FromMilliseconds(20));
    }

    /// <summary>The plain words at the start of a paragraph.</summary>
    [GeneratedRegex(@"(?<=\n\n)[A-Z][a-z ]{28,}? [a-z]+")]
    private static partial Regex Opening();
}
