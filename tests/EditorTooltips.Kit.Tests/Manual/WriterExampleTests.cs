using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.Media;
using EditorTooltips.Documents;
using EditorTooltips.Hosting;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Manual;

public class WriterExampleTests
{
    [AvaloniaTheory]
    [InlineData(true, "theirs mine, 1, 2")]
    [InlineData(false, "theirs mine")]
    public async Task Other_writers_leave_the_users_undo_whole(bool accepted, string text)
    {
        await using TestEditor test = await TestEditor.OpenAsync("");
        test.Type("mine");
        (EditorView view, string remote) = (test.View, "theirs ");
        IAsyncEnumerable<string> rewrite = Enumerable.Range(1, 2).Select(number => $", {number}").ToAsyncEnumerable();
        int End() => view.State.Document.Length;

        view.Dispatch(view.State.CreateTransaction().Insert(0, remote).WithHistory(HistoryMode.Skip));

        UndoGroup group = view.BeginUndoGroup();
        await foreach (string chunk in rewrite)
            view.Dispatch(view.State.CreateTransaction().Insert(End(), chunk).In(group));
        if (!accepted)
            group.Revert();

        Assert.Equal(text, test.Text);
        test.Press(accepted ? ["Ctrl+Z", "Ctrl+Z"] : ["Ctrl+Z"]);
        Assert.Equal("theirs ", test.Text);
    }

    [AvaloniaFact]
    public async Task A_comment_is_tracked_found_and_scrolled_to()
    {
        string filler = string.Concat(Enumerable.Repeat("Text.\n\n", 100));
        await using TestEditor test = await TestEditor.OpenAsync($"{filler}«words»\n\n{filler}");
        (Editor editor, EditorView view, SourceRange range) = (test.Editor, test.View, test.RangeOf("words"));
        var look = new TextStyle { Underline = true };
        List<(SourceRange, string)> shown = [];
        void Show(SourceRange where, string why) => shown.Add((where, why));

        var comments = new TrackedRanges<string>("comments") { Style = _ => look };
        editor.Use(comments);

        view.Dispatch(view.State.CreateTransaction().Track(comments, view.State.Selection.Range, "Why?"));
        foreach (var comment in comments.In(view.State, range))
            Show(comment.Range, comment.Value);

        view.ScrollTo(range, ScrollAlignment.Top);

        Assert.Equal([(range, "Why?")], shown);
        Assert.InRange(test.RectOf("words").Top, 0, 26);
    }

    [AvaloniaFact]
    public async Task A_wiki_link_takes_one_line()
    {
        await using TestEditor test = await TestEditor.OpenAsync("‸a [[b]]", editor => editor.UseGfm().Configure(ctx =>
        {
            ctx.Add(EditorSlices.Syntax, SyntaxSpec.Span(NodeType.Between("wiki", "[[", "]]"), new TextStyle { Foreground = EditorTheme.Accent }));
        }));

        Assert.Equal("a b", test.Drawn);
    }

    [AvaloniaTheory]
    [InlineData(UnderlineStyle.Straight, 1, 2)]
    [InlineData(UnderlineStyle.Wavy, 3, 6)]
    public async Task An_underline_has_its_own_colour_and_shape(UnderlineStyle shape, int leastRows, int mostRows)
    {
        var style = new TextStyle { Underline = true, UnderlineStyle = shape, UnderlineBrush = ThemeResource.Brush("Red", "#FF0000", "#FF0000") };
        await using TestEditor test = await DecorateAsync("aaaaaa", line => line.Style(line.Range, style));
        (Rect row, var picture) = (test.RectOf("aaaaaa"), Picture.Of(test.Window));
        bool IsRed(int x, int y) => picture.At(row.TopLeft + new Point(x, y)) is { R: 255, G: < 200 } pixel && pixel.G == pixel.B;

        int redRows = Enumerable.Range(0, (int)row.Height).Count(y => Enumerable.Range(0, (int)row.Width).Any(x => IsRed(x, y)));

        Assert.InRange(redRows, leastRows, mostRows);
    }

    [AvaloniaFact]
    public async Task Inserted_text_is_drawn_in_its_style_and_is_neither_in_the_document_nor_a_stop()
    {
        var ghost = new TextStyle { FontWeight = FontWeight.Black, Foreground = ThemeResource.Brush("Ghost", "#00FF00", "#00FF00") };
        await using TestEditor test = await DecorateAsync("‸ab", line => line.Insert(1, "a hint", ghost));

        Assert.True(test.RectOf("b").Right - test.RectOf("a").Left > 50);
        Assert.True(Picture.Of(test.Window).Has(Brushes.Lime));
        test.Press("Right", "Right");
        Assert.Equal("ab‸", test.Marked);
    }

    [AvaloniaTheory]
    [InlineData("a ‸{chip} b", "Right", "a {chip}‸ b")]
    [InlineData("a {chip}‸ b", "Left", "a ‸{chip} b")]
    [InlineData("a ‸{chip} b", "Delete", "a ‸ b")]
    [InlineData("a {chip}‸ b", "Back", "a ‸ b")]
    [InlineData("a ‸{chip} b", "Shift+Right Ctrl+B", "a **«{chip}»** b")]
    [InlineData("«a {c»hip} b", "Delete", "‸ b")]
    public async Task An_atom_is_one_character_to_the_caret_to_deleting_and_to_marks(string before, string keys, string after)
    {
        await using TestEditor test = await DecorateAsync(before, line =>
        {
            if (line.Document.Text.GetText(line.Range).IndexOf("{chip}", StringComparison.Ordinal) is >= 0 and var at)
                line.Atom(new SourceRange(at, at + 6), new Dot());
        });

        foreach (EditorMode mode in Enum.GetValues<EditorMode>())
        {
            test.SetOptions(options => options with { Mode = mode });
            test.Load(before);
            test.Press(keys.Split(' '));
            Assert.Equal((mode, after), (mode, test.Marked));
        }
    }

    [AvaloniaFact]
    public async Task The_text_of_a_chip_stands_on_the_baseline_of_its_row()
    {
        await using TestEditor test = await DecorateAsync("H x", line => line.Atom(new SourceRange(2, 3), new Chip()));
        var picture = Picture.Of(test.Window);
        int FootOf(Rect area) => Enumerable.Range(0, 60).Last(y =>
            Enumerable.Range((int)area.X, (int)area.Width).Any(x => picture.At(new Point(x, y)).R < 150));

        Assert.InRange(FootOf(test.RectOf("x")) - FootOf(test.RectOf("H").Deflate(new Thickness(3, 0, 0, 0))), -1, 1);
    }

    private static Task<TestEditor> DecorateAsync(string marked, Action<LineDecorations> decorate) => TestEditor.OpenAsync(marked, editor => editor
        .UseGfm()
        .Use(EditorPlugin.Create("decorations", ctx => ctx.Add(EditorSlices.PluginSpecs, new PluginSpec { Props = new() { Decorations = decorate } }))));

    private sealed record Chip : Widget
    {
        protected override Control Create(EditorView view) => new Border { Padding = new Thickness(4, 2), Child = new TextBlock { Text = "H" } };
    }

    private sealed record Dot : Widget
    {
        protected override Control Create(EditorView view) => new Border { Width = 20, Height = 10 };
    }
}
