using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Styling;
using Avalonia.VisualTree;
using EditorTooltips;
using EditorTooltips.Documents;
using Samples;

namespace Recipes;

/// <summary>Tries each recipe as a person would.</summary>
internal sealed class RecipesTour(Tour tour, RecipesWindow window)
{
    private MarkdownEditor Editor => window.GetVisualDescendants().OfType<MarkdownEditor>().First();

    public async Task RunAsync()
    {
        await OpenAsync("Mentions");
        tour.Type("Thanks, @gr");
        tour.Press(Key.Enter);
        tour.Type("and @");
        await ShowAsync("mentions", "Mentions are chips, from a list", "@Grace Hopper", "Alan Turing");

        await OpenAsync("Comments");
        await ChooseAsync("delete them", "Comment");
        await ShowAsync("comments", "A comment beside its text", "Resolve");

        await OpenAsync("Rewrite");
        await ChooseAsync("Select these words, and choose Rewrite.", "Rewrite");
        await tour.WaitAsync(() => Editor.Markdown.Contains("at a time.", StringComparison.Ordinal));
        await ShowAsync("rewrite", "A scripted rewrite waits for a decision", "Accept", "Reject");

        await OpenAsync("Wiki links");
        tour.Type("See also [[bre");
        await ShowAsync("wiki-completion", "Two brackets complete a page's name", "Rye bread");
        tour.Press(Key.Enter);
        tour.Hover(RowOf("Sourdough").Center);
        await ShowAsync("wiki-preview", "Resting on a wiki link shows its page", "Bread that is raised");

        await ChatAsync();
        await ToolbarsAsync();

        window.RequestedThemeVariant = ThemeVariant.Dark;
        await OpenAsync("Mentions");
        tour.Press(Key.Back);
        tour.Type("@a");
        await ShowAsync("mentions-dark", "The same in the dark", "Alan Turing");
    }

    private async Task ChatAsync()
    {
        await OpenAsync("Chat");
        tour.Type("What can I do while you answer?");
        tour.Press(Key.Enter);
        await tour.ShowAsync("chat", "Enter sends, and a scripted reply streams in", () => window.GetVisualDescendants()
            .OfType<MarkdownEditor>().Any(
                message => message.Markdown.EndsWith("next message", StringComparison.Ordinal)));
    }

    private async Task ToolbarsAsync()
    {
        await OpenAsync("Fixed toolbar");
        await ChooseAsync("bound", "Italic");
        await tour.ShowAsync("fixed-toolbar", "Bound buttons show the selection's marks", () => Editor.States is { Bold: true, Italic: true });

        await OpenAsync("Restyled toolbar");
        Select("some words");
        await ShowAsync("restyled-toolbar", "A toolbar that is restyled in XAML", "Text");
    }

    private async Task OpenAsync(string page)
    {
        tour.Click(tour.CenterOf(window.GetVisualDescendants().OfType<TabItem>().Single(tab => Says(tab, page))));
        await tour.WaitAsync(() => Editor.Editor?.Status == EditorStatus.Created);
        Editor.Focus();
        tour.Press(Key.End, RawInputModifiers.Control);
    }

    private async Task ChooseAsync(string words, string button)
    {
        Select(words);
        Button? Find() =>
            window.GetVisualDescendants().OfType<Button>()
                .FirstOrDefault(found => found.IsEffectivelyVisible && Says(found, button));
        if (await tour.WaitAsync(() => Find() is not null))
            tour.Click(tour.CenterOf(Find()!));
    }

    private void Select(string words)
    {
        Rect row = RowOf(words);
        tour.Drag(row.Center.WithX(row.Left + 1), row.Center.WithX(row.Right - 1));
    }

    private Rect RowOf(string words)
    {
        EditorView view = Editor.Editor!.View;
        int at = Editor.Markdown.IndexOf(words, StringComparison.Ordinal);
        return view.GetRects(new SourceRange(at, at + words.Length))[0].Translate(
            view.Control.TranslatePoint(default, window) ?? default);
    }

    private Task ShowAsync(string name, string description, params string[] words) =>
        tour.ShowAsync(name, description, () => words.All(start => Says(window, start)));

    private static bool Says(Visual control, string start) => control.GetVisualDescendants().OfType<TextBlock>()
        .Any(text => text.IsEffectivelyVisible && text.Text?.StartsWith(start, StringComparison.Ordinal) == true);
}
