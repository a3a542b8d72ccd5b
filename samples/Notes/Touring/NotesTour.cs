using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Styling;
using Avalonia.VisualTree;
using EditorTooltips;
using EditorTooltips.Documents;
using EditorTooltips.Plugins.Links;
using Microsoft.Extensions.DependencyInjection;
using Samples;

namespace Notes;

/// <summary>Shows each surface of Notes, in light and in dark. It never saves, and keeps nothing in the user's folders.</summary>
internal sealed class NotesTour(Tour tour, MainWindow window, string suffix)
{
    private static readonly RawInputModifiers Mod = (RawInputModifiers)Shortcut.Mod;
    private static readonly Point Margin = new(8, 400);

    private EditorView View => window.Note.Editor!.View;

    public static int Run(string folder, MarkdownFile? file)
    {
        DirectoryInfo scratch = Directory.CreateTempSubdirectory();
        try
        {
            using ServiceProvider services = NotesServices.Create(new DataFolder(scratch.FullName)).BuildServiceProvider();
            return Tour.Run(App.Configure(), folder, () => services.OpenWindow(file), async (tour, window) =>
            {
                await new NotesTour(tour, window, "").RunAsync(ThemeVariant.Light);
                await new NotesTour(tour, window, "-dark").RunAsync(ThemeVariant.Dark);
            });
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private async Task RunAsync(ThemeVariant theme)
    {
        window.Change(window.Settings with { Dark = theme == ThemeVariant.Dark });
        await ShowAsync("document", "The document opens as rich text", () => window.Note.Editor?.View.HasFocus == true);
        string original = View.State.Document.ToString();
        tour.Press(Key.PageDown);
        tour.Press(Key.PageDown);
        await ShowAsync("further-down", "Page Down scrolls on", () => View.GetRects(View.State.Selection.Range).Count > 0);

        await FormatAsync();
        await LinksAsync();
        await TableAsync();
        await SlashMenuAsync();
        await new BlocksTour(tour, window, this).RunAsync();
        window.Note.Editor!.SetMarkdown(original);
        await WindowAsync();
    }

    private async Task FormatAsync()
    {
        SourceRange words = Require(TourTargets.PlainWords, "A few plain words to select.");
        Rect row = await BringIntoViewAsync(words);
        tour.Drag(row.Center.WithX(row.Left + 1), row.Center.WithX(row.Right - 1));
        await ShowAsync("toolbar", "Dragging over words brings up the toolbar", () => Surface("toolbar"));

        int length = View.State.Document.Length;
        Click("Bold");
        await ShowAsync("bold", "Its Bold button changes the source", () => View.State.Document.Length > length);
        tour.Press(Key.Z, Mod);
        tour.Hover(Margin);

        tour.Press(Key.F10, RawInputModifiers.Alt);
        tour.Press(Key.Home);
        tour.Press(Key.Down);
        await ShowAsync("block-types", "Alt+F10 and Down open the block types", () => Shown("Heading 2") is not null);
        tour.Press(Key.Escape);
        tour.Press(Key.Escape);
    }

    private async Task LinksAsync()
    {
        Rect link = await BringIntoViewAsync(Require(TourTargets.WebLink, "Here is [a link](https://example.com/)."));
        tour.Hover(link.Center);
        await ShowAsync("link-preview", "Resting on a link shows its address", () => Surface("link-preview"));
        Click(View.Resolve(LinkWords.Edit));
        await ShowAsync("link-form", "Edit opens the link's form", () => Surface("link-form"));
        tour.Press(Key.Escape);
        tour.Hover(Margin);

        link = await BringIntoViewAsync(Require(TourTargets.HeadingLink, "This leads to [a section](#a-section).\n\n## A section\n\nThe start of its text."));
        await tour.WaitAsync(() => !Surface("link-preview"));
        tour.Hover(link.Center);
        await ShowAsync("link-card", "A link to a heading shows its section", () => Surface("link-preview"));
        tour.Hover(Margin);
    }

    private async Task TableAsync()
    {
        SourceRange words = Require(TourTargets.Cell, "| Name | Role |\n|---|---|\n| Ada | Analyst |");
        Rect cell = await BringIntoViewAsync(words);
        tour.Click(cell.Center);
        tour.Hover(cell.Center + new Point(2, 0));
        await ShowAsync("table", "A table stays a grid, with its toolbar and grips", () => Surface("table-toolbar") && Surface("table-grip"));
        tour.Hover(Margin);
    }

    private async Task SlashMenuAsync()
    {
        SourceRange words = Require(TourTargets.PlainWords, "A few plain words to select.");
        await BringIntoViewAsync(words);
        SyntaxNode paragraph = View.State.Document.NodesAt(words.From)[0];
        View.Dispatch(View.State.CreateTransaction().Insert(paragraph.Range.To, "\n\n").Select(paragraph.Range.To + 2).ScrollIntoView());
        tour.Type("/");
        await ShowAsync("slash-menu", "A slash on an empty line opens the menu", () => Surface("slash-menu"));
        tour.Press(Key.Escape);
        tour.Press(Key.N, Mod);
        await ShowAsync("unsaved", "New asks before it loses text", () => Shown("Don't save") is not null);
        tour.Press(Key.Escape);
    }

    private async Task WindowAsync()
    {
        tour.Press(Key.Home, RawInputModifiers.Control);
        tour.Press(Key.F, Mod);
        tour.Type("the");
        await ShowAsync("find", "Find marks its matches", () => Shown("Replace all") is not null);
        tour.Press(Key.Escape);
        tour.Press(Key.Home, RawInputModifiers.Control);

        tour.Press(Key.O, Mod | RawInputModifiers.Shift);
        await ShowAsync("outline", "The outline lists the headings", () => window.OutlineSide.IsVisible);
        tour.Press(Key.O, Mod | RawInputModifiers.Shift);

        window.Change(window.Settings with { Live = true });
        await BringIntoViewAsync(Require(TourTargets.WebLink, "Here is [a link](https://example.com/)."));
        View.Dispatch(View.State.CreateTransaction().Select(TourTargets.WebLink(View.State.Document)!.Value.From));
        await ShowAsync("live-mode", "Live mode shows the markup at the caret", () => !View.Options.IsRich && Surface("link-preview"));
        window.Change(window.Settings with { Live = false });
        tour.Press(Key.Home, RawInputModifiers.Control);

        tour.Press(Key.OemQuestion, Mod);
        tour.Press(Key.I, Mod | RawInputModifiers.Shift);
        await ShowAsync("source-and-inspector", "Source mode, beside the inspector", () => View.Options.SourceMode && window.Side.IsVisible);
        tour.Press(Key.OemQuestion, Mod);
        tour.Press(Key.I, Mod | RawInputModifiers.Shift);
    }

    /// <summary>A document that lacks what a step needs gets it for the time of the tour.</summary>
    private SourceRange Require(Func<MarkdownDocument, SourceRange?> find, string sample)
    {
        if (find(View.State.Document) is null)
            View.Dispatch(View.State.CreateTransaction().Insert(0, $"{sample}\n\n"));
        return find(View.State.Document)!.Value;
    }

    /// <returns>Its first row, in the window.</returns>
    private async Task<Rect> BringIntoViewAsync(SourceRange range)
    {
        View.Focus();
        View.Dispatch(View.State.CreateTransaction().Select(FirstCaret.In(View.State.Document)));
        View.ScrollTo(default, ScrollAlignment.Center);
        window.UpdateLayout();
        if (View.GetRects(range) is not [{ Bottom: < 450 }, ..])
            View.Dispatch(View.State.CreateTransaction().Select(View.State.Document.Text.LineAt(range.From).From).ScrollIntoView());
        await tour.WaitAsync(() => View.GetRects(range).Count > 0);
        return View.GetRects(range) is [var row, ..] ? row.Translate(View.Control.TranslatePoint(default, window) ?? default) : default;
    }

    public Task ShowAsync(string name, string description, Func<bool> shows) => tour.ShowAsync(name + suffix, description, shows);

    public void Click(string name)
    {
        if (Shown(name) is { } control)
            tour.Click(tour.CenterOf(control));
    }

    public bool Surface(string styleClass) => window.GetVisualDescendants().Any(visual => visual.IsEffectivelyVisible && visual.Classes.Contains(styleClass));

    /// <summary>Finds a control as a screen reader does.</summary>
    public Control? Shown(string name) => window.GetVisualDescendants().OfType<Control>()
        .FirstOrDefault(control => control is not (MenuItem or TextBlock) && control.IsEffectivelyVisible && ControlAutomationPeer.CreatePeerForElement(control).GetName() == name);
}
