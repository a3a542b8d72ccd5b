using Avalonia;
using Avalonia.Headless.XUnit;
using Avalonia.Input.Platform;
using EditorTooltips.Hosting;
using EditorTooltips.Kit.Tests.Scenes;
using EditorTooltips.Plugins.Tables;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Tables;

public class TableToolTests
{
    private const string Table = "‸Above\n\nmore\n\n| a | b | c |\n|---|---|---|\n| 1 | 2 | 3 |\n| 4 | 5 | 6 |";

    [AvaloniaTheory]
    [InlineData("Select row", "5", "b", "| 4 | 5 | 6 |\n|---|---|---|\n| a | b | c |\n| 1 | 2 | 3 |")]
    [InlineData("Select column", "1", "3", "| b | c | a |\n|---|---|---|\n| 2 | 3 | 1 |\n| 5 | 6 | 4 |")]
    public async Task A_grip_drags_its_row_or_column_in_one_undo_step(string grip, string from, string to, string expected)
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Load(Table.Replace("Above", "Top", StringComparison.Ordinal));
        string before = scene.Text;
        scene.Hover(from);

        scene.Window.Drag(scene.Window.BoundsOf(await scene.FindAsync(grip)).Center, scene.Rows(to)[0].Center);

        Assert.Equal("Top\n\nmore\n\n" + expected, scene.Text);
        scene.Window.Press("Ctrl+Z");
        Assert.Equal(before, scene.Text);
    }

    [AvaloniaFact]
    public async Task A_plugin_adds_a_button()
    {
        int runs = 0;
        using SceneWindow scene = await SceneWindow.OpenAsync(editor => editor.Use(EditorPlugin.Create("sum", ctx =>
        {
            ctx.AddItems(new TableItem("sum", "Sum") { Action = AddUp });
        })));
        scene.Load("| a‸ |\n|---|");

        await scene.PressAsync("Sum");

        Assert.Equal(1, runs);

        void AddUp(EditorView view) => runs++;
    }

    [AvaloniaTheory]
    [InlineData(0, 1)]
    [InlineData(0, 100)]
    [InlineData(50, 100)]
    [InlineData(99, 100)]
    public async Task The_toolbar_is_in_sight_and_off_the_caret_s_row(int row, int rows)
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Load("| a | b |\n|---|---|\n" + string.Concat(Enumerable.Range(0, rows).Select(index => index == row ? "| here‸ | y |\n" : "| x | y |\n")));

        Rect toolbar = scene.Window.BoundsOf(await scene.FindAsync("Table"));

        Assert.True(new Rect(scene.Window.ClientSize).Contains(toolbar), $"{toolbar}");
        Assert.False(toolbar.Intersects(scene.Rows("here")[0]), $"{toolbar}");
    }

    [AvaloniaFact]
    public async Task An_edge_that_is_out_of_the_editor_gets_no_plus()
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Load("| a | b |\n|---|---|\n| here | y |\n" + string.Concat(Enumerable.Repeat("| x | y |\n", 40)));

        scene.Hover("here");

        await scene.FindAsync("Add column");
        Assert.Null(scene.Named("Add row"));
    }

    [AvaloniaFact]
    public async Task A_rectangle_is_formatted_and_copied_as_one()
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Load(Table);
        scene.Window.Drag(scene.StartOf("2"), scene.EndOf("6"));

        scene.Window.Press("Ctrl+B", "Ctrl+C");

        Assert.EndsWith("| 1 | **2** | **3** |\n| 4 | **5** | **6** |", scene.Text, StringComparison.Ordinal);
        Assert.Equal("| **2** | **3** |\n|---|---|\n| **5** | **6** |", await scene.Window.Clipboard.TryGetTextAsync());
    }

    [AvaloniaFact]
    public async Task Columns_hold_still_and_text_wraps_while_one_types()
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Load("| a | b |\n|---|---|\n| ‸ | right |");
        double left = scene.Rows("right")[0].Left;

        scene.Window.Type("some words that are more than fit in here");

        Assert.Equal(left, scene.Rows("right")[0].Left);
        Assert.True(scene.Rows("some words that are more than fit in here").Length > 1);
    }

    [AvaloniaFact]
    public async Task A_wide_table_scrolls_after_the_caret()
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        string[] names = [.. Enumerable.Range(10, 14).Select(number => $"Column{number}")];
        scene.Load($"Text\n\n| ‸{string.Join(" | ", names)} |\n|{string.Concat(names.Select(_ => "---|"))}");
        double text = scene.Rows("Text")[0].Left;
        Assert.True(scene.Rows(names[^1])[0].Left > scene.Window.Width);

        scene.Window.Press([.. names.Skip(1).Select(_ => "Tab")]);

        Assert.InRange(scene.Rows(names[^1])[0].Right, text, scene.Window.Width);
        Assert.Equal(text, scene.Rows("Text")[0].Left);
    }
}
