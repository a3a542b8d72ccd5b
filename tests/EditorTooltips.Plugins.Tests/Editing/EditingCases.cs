using System.Text.Json;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Avalonia.Headless.XUnit;
using Avalonia.Input.Platform;
using EditorTooltips.Documents;
using EditorTooltips.Plugins.Presets;
using EditorTooltips.Testing;
using Markdig;

namespace EditorTooltips.Plugins.Tests.Editing;

/// <summary>Runs files of cases in a real editor. The variable EDITING_CASES names another file in place of cases.jsonl.</summary>
public sealed partial class EditingCases
{
    private const string Folder = "tests/EditorTooltips.Plugins.Tests/Editing/";

    private static readonly MarkdownPipeline Gfm = new MarkdownPipelineBuilder().UsePipeTables().UseEmphasisExtras(Markdig.Extensions.EmphasisExtras.EmphasisExtraOptions.Strikethrough).Build();

    private static readonly Dictionary<string, string> Gestures = new()
    {
        ["bold"] = "Ctrl+B",
        ["italic"] = "Ctrl+I",
        ["strike"] = "Ctrl+Shift+X",
        ["code"] = "Ctrl+E",
        ["clear"] = "Ctrl+OemPipe",
        ["paragraph"] = "Ctrl+Alt+0",
        ["quote"] = "Ctrl+Shift+B",
        ["ordered"] = "Ctrl+Shift+7",
        ["bullet"] = "Ctrl+Shift+8",
        ["task"] = "Ctrl+Shift+9",
        ["codeblock"] = "Ctrl+Alt+C",
        ["undo"] = "Ctrl+Z",
        ["redo"] = "Ctrl+Y",
    };

    [AvaloniaFact]
    public Task Every_case_of_the_rules_holds() => RunAsync(Environment.GetEnvironmentVariable("EDITING_CASES") is { Length: > 0 } file ? file : Folder + "cases.jsonl");

    [AvaloniaFact]
    public Task Every_case_of_what_the_rules_leave_open_holds() => RunAsync(Folder + "more-cases.jsonl");

    private static async Task RunAsync(string file)
    {
        Case[] cases = [.. File.ReadLines(File.Exists(file) ? file : Repository.PathOf(file)).Where(line => line.Trim().Length > 0).Select(line => JsonSerializer.Deserialize<Case>(line, JsonSerializerOptions.Web))];
        var failures = new List<string>();
        foreach (Case example in cases)
        {
            await using TestEditor editor = await TestEditor.OpenAsync(example.Before, editor => editor.UseGfm().UseLinkTooltip());
            foreach (string step in example.Do)
                await PerformAsync(editor, step);

            (string expected, string actual) = example.After is null ? (Normalize(example.Html), Normalize(HtmlOf(editor.View.State.Document))) : (example.After, editor.Marked);
            if (editor.TakeFailures() is [var failure, ..])
                actual = failure.ToString();
            if (expected != actual)
                failures.Add($"{example.Id}: {example.Before} [{string.Join(", ", example.Do)}] should give {expected} but gave {actual} from {editor.Marked}".ReplaceLineEndings("⏎"));
        }

        Assert.NotEmpty(cases);
        Assert.True(failures.Count == 0, $"{failures.Count} of {cases.Length} cases failed:\n{string.Join('\n', failures)}");
    }

    private static async Task PerformAsync(TestEditor editor, string step)
    {
        switch (step.Split(':', 2))
        {
            case ["type", var text]:
                editor.Type(text);
                break;
            case ["key", var key]:
                editor.Press(key.Replace("Backspace", "Back"));
                break;
            case ["heading", var level]:
                editor.Press($"Ctrl+Alt+{level}");
                break;
            case ["paste", var text]:
                await editor.Window.Clipboard.SetTextAsync(text);
                editor.Press("Ctrl+V");
                break;
            case ["link", var address]:
                editor.View.Commands.Execute(EditingCommands.SetLink.With(new LinkTarget(address)));
                break;
            case ["unlink" or "rule" or "table" or "image"]:
                editor.View.Commands.Execute(step switch { "unlink" => EditingCommands.RemoveLink, "rule" => EditingCommands.InsertRule, "table" => EditingCommands.InsertTable, _ => EditingCommands.InsertImage });
                break;
            default:
                editor.Press(Gestures[step]);
                break;
        }
    }

    /// <summary>Our export follows GitHub's, but escapes the raw HTML that the cases allow.</summary>
    private static string HtmlOf(MarkdownDocument document) =>
        document.NodesIn(new SourceRange(0, document.Length)).Any(node => node.Type == Nodes.HtmlBlock || node.Type == Nodes.HtmlInline)
            ? Markdown.ToHtml(document.ToString(), Gfm)
            : document.ToHtml();

    /// <summary>The same for any order of attributes, spelling of entities and line breaks beside tags.</summary>
    private static string Normalize(string html)
    {
        static string Write(INode node) => node is IElement element
            ? $"<{element.LocalName}{string.Concat(element.Attributes.OrderBy(a => a.Name).Select(a => $" {a.Name}=\"{Uri.UnescapeDataString(a.Value)}\""))}>{string.Concat(element.ChildNodes.Select(Write))}</{element.LocalName}>"
            : node.TextContent.Replace("<", "&lt;");
        return BreakBesideTag().Replace(string.Concat(new HtmlParser().ParseDocument(html).Body.ChildNodes.Select(Write)), "").Trim();
    }

    [GeneratedRegex(@"(?<=>)\n+(?=<)|\n+(?=<(?:ul|ol|blockquote|pre)\b)|(?<=</br>)\n")]
    private static partial Regex BreakBesideTag();

    private sealed record Case(JsonElement Id, string Before, string[] Do, string After, string Html);
}
