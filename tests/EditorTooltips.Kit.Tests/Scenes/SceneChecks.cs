using System.Text.RegularExpressions;
using Avalonia;
using Avalonia.Input.Platform;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Scenes;

/// <summary>The verbs that say what a person must have.</summary>
internal sealed class SceneChecks(SceneWindow scene)
{
    private Point _noted;

    /// <summary>False if the verb is no check.</summary>
    public async Task<bool> TryCheckAsync(Step step)
    {
        string argument = step.Argument;
        switch (step.Verb)
        {
            case "is": Need(step, argument == (argument.IndexOfAny(['‸', '«']) < 0 ? scene.Text : scene.Marked)); break;
            case "like": Need(step, Regex.IsMatch(scene.Text, argument)); break;
            case "html": NeedOfHtml(step, html => html == argument); break;
            case "html-has": NeedOfHtml(step, html => html.Contains(argument, StringComparison.Ordinal)); break;
            case "copied": Assert.Equal(argument, await scene.Window.Clipboard.TryGetTextAsync()); break;
            case "drawn": Need(step, scene.TakesRoom(scene.RangeOf(argument)), $"drawn: [{scene.Drawn}]"); break;
            case "hidden": Need(step, !scene.TakesRoom(scene.RangeOf(argument)), $"drawn: [{scene.Drawn}]"); break;
            case "same-row": Need(step, AreOnOneRow(step)); break;
            case "other-row": Need(step, !AreOnOneRow(step)); break;
            case "aligned": Need(step, Math.Abs(Lead(step)) < 1.5, $"they are {Lead(step):0} apart"); break;
            case "right-of": Need(step, Lead(step) > 8, $"they are {Lead(step):0} apart"); break;
            case "note": _noted = scene.Rows(argument)[0].Position; break;
            case "unmoved": Assert.Equal(_noted, scene.Rows(argument)[0].Position); break;
            case "sees": await scene.FindAsync(argument); break;
            case "sees-no": NeedAbsent(step); break;
            default: return false;
        }

        return true;
    }

    private void NeedOfHtml(Step step, Func<string, bool> holds)
    {
        string html = GitHub.Html(scene.Text);
        Need(step, holds(html), html);
    }

    private void NeedAbsent(Step step)
    {
        scene.Wait(350);
        scene.Wait(350);
        Need(step, scene.Named(step.Argument) is null);
    }

    private bool AreOnOneRow(Step step)
    {
        Rect row = scene.Rows(step.First)[^1];
        double middle = scene.Rows(step.Second)[0].Center.Y;
        return middle > row.Top && middle < row.Bottom;
    }

    /// <summary>How much further right the first source starts than the second.</summary>
    private double Lead(Step step) => scene.Rows(step.First)[0].Left - scene.Rows(step.Second)[0].Left;

    private void Need(Step step, bool holds, string found = "")
    {
        string message = $"'{step.Verb} {step.Argument}' does not hold of [{scene.Marked}] {found}";
        Assert.True(holds, message.Replace('\n', '⏎').Replace('\r', '␍').Replace('\t', '⇥'));
    }
}
