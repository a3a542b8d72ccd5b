using Avalonia;
using Avalonia.Headless;
using Avalonia.Input;
using EditorTooltips;
using EditorTooltips.Documents;
using Samples;

namespace Notes;

/// <summary>The part of the tour that shows the tools of blocks, in Rich mode and on a page of its own.</summary>
internal sealed class BlocksTour(Tour tour, MainWindow window, NotesTour whole)
{
    private const string Drawing = """
        <svg xmlns='http://www.w3.org/2000/svg' width='280' height='110'>
          <rect width='280' height='110' rx='8' fill='#DCEBFF'/>
          <circle cx='226' cy='30' r='13' fill='#FFC94D'/>
          <path d='M20 96L90 30l44 42l30-22l60 46Z' fill='#4C7FE0'/>
          <text x='14' y='24' font-family='sans-serif' font-size='13' fill='#1F2430'>The ridge</text>
        </svg>
        """;

    private const string Formula = @"t = \frac{d}{v} + \sum_{i=1}^{n} \sqrt{h_i}";

    private static readonly string Page = $"""
        # Field notes

        The walk takes $t$ hours, if the slope stays under $\tan\alpha = 0.3$. The hut costs $30 to $45.

        $${Formula}$$

        - Pack the map
          - Mark the springs
        - Leave at dawn

        ```python
        hours = distance / speed + sum(sqrt(h) for h in climbs)
        ```

        ![The ridge](data:image/svg+xml,{Uri.EscapeDataString(Drawing)})

        Back before dark.
        """;

    private EditorView View => window.Note.Editor!.View;

    public async Task RunAsync()
    {
        ViewOptions options = View.Options;
        View.Ctx.Set(EditorSlices.ViewOptions, options with { Mode = EditorMode.Rich });
        Transaction load = View.State.CreateTransaction().Replace(0, View.State.Document.Length, Page);
        View.Dispatch(load.Select(Page.IndexOf('\n', StringComparison.Ordinal)).ScrollIntoView());
        View.Focus();
        await whole.ShowAsync("maths-and-svg", "Formulas and an SVG are drawn", AreDrawn);

        await HandleAsync();
        await CodeAsync();
        await ImageAsync();
        await MathsAsync();
        View.Ctx.Set(EditorSlices.ViewOptions, options);
    }

    private bool AreDrawn() =>
        whole.Shown("The ridge")?.Bounds.Width == 280 && whole.Shown(Formula)?.Bounds.Height > 50;

    private async Task HandleAsync()
    {
        tour.Hover(MiddleOf("springs"));
        await whole.ShowAsync("block-handle", "The handle follows the pointer", () => whole.Surface("block-handle"));
        if (whole.Shown("Block menu") is not { } grip)
            return;

        Point target = MiddleOf("Leave") + new Point(0, 6);
        window.MouseDown(tour.CenterOf(grip), MouseButton.Left);
        window.MouseMove(target, RawInputModifiers.LeftMouseButton);
        await whole.ShowAsync("block-drag", "Dragging it shows a drop line", () => whole.Surface("drop-mark"));
        tour.Press(Key.Escape);
        window.MouseUp(target, MouseButton.Left);

        tour.Hover(MiddleOf("Pack"));
        await tour.WaitAsync(() => whole.Surface("block-handle"));
        whole.Click("Block menu");
        await whole.ShowAsync("block-menu", "A click on it opens the block's menu", () => whole.Surface("block-menu"));
        tour.Press(Key.Escape);
    }

    private async Task CodeAsync()
    {
        tour.Hover(MiddleOf("distance"));
        await whole.ShowAsync("code-tools", "Code has a language and a copy button", () => whole.Surface("code-tools"));
        whole.Click("Language");
        tour.Type("script");
        await whole.ShowAsync("languages", "The languages can be searched", () => whole.Surface("language-list"));
        tour.Press(Key.Escape);
    }

    private async Task ImageAsync()
    {
        whole.Click("The ridge");
        await whole.ShowAsync("image-tools", "An image has a toolbar and a corner", () => whole.Surface("image-tools"));
        whole.Click("Alternative text");
        await whole.ShowAsync("image-form", "Its form has its text and its width", () => whole.Surface("image-form"));
        tour.Press(Key.Escape);
    }

    private async Task MathsAsync()
    {
        whole.Click(Formula);
        await whole.ShowAsync("maths-editor", "A click on a formula edits it", () => whole.Surface("formula-editor"));
        tour.Type(@" + \rest");
        await whole.ShowAsync(
            "maths-error", "A wrong formula says why", () => whole.Shown(Formula + @" + \rest") is not null);
        tour.Press(Key.Escape);
    }

    private Point MiddleOf(string source)
    {
        int from = Page.IndexOf(source, StringComparison.Ordinal);
        Point middle = View.GetRects(new SourceRange(from, from + source.Length)) is [var row, ..]
            ? row.Center
            : default;
        return View.Control.TranslatePoint(middle, window) ?? default;
    }
}
