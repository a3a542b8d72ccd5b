using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.VisualTree;
using EditorTooltips.Kit.Tests.Scenes;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Paste;

public sealed class TextDragTests
{
    [AvaloniaTheory]
    [InlineData(EditorMode.Live, RawInputModifiers.None, "a c «**b** »d")]
    [InlineData(EditorMode.Rich, RawInputModifiers.None, "a c «**b** »d")]
    [InlineData(EditorMode.Live, RawInputModifiers.Control, "a **b** c «**b** »d")]
    public async Task Selected_text_is_moved_or_copied_in_one_undo_step(
        EditorMode mode, RawInputModifiers keys, string after)
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Control.Mode = mode;
        scene.Load("a «**b** »c d");

        scene.Window.Drag(scene.StartOf("b"), scene.StartOf("d"), release: false);
        scene.Window.MouseUp(scene.StartOf("d"), MouseButton.Left, keys);

        Assert.Equal(after, scene.Marked);
        scene.Window.Press("Ctrl+Z");
        Assert.Equal("a **b** c d", scene.Text);
    }

    [AvaloniaFact]
    public async Task During_a_drag_a_caret_shows_and_the_toolbar_hides_until_Escape_ends_it()
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Load("first\n\n«one» two three");
        await scene.FindAsync("Bold");

        scene.Window.Drag(scene.StartOf("ne"), scene.StartOf("three"), release: false);
        scene.Wait(500);
        Assert.Null(scene.Named("Bold"));
        Assert.Equal(scene.Rows("three")[0].Left, scene.Window.BoundsOf(DropMarks(scene).Single()).Left, tolerance: 1);
        scene.Window.Press("Escape");
        scene.Window.Release(scene.StartOf("three"));

        Assert.Equal("first\n\n«one» two three", scene.Marked);
        Assert.Empty(DropMarks(scene));
    }

    [AvaloniaFact]
    public async Task A_click_in_the_selection_places_the_caret_and_a_double_click_selects_a_word()
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Load("«one two three»");

        scene.Window.Click(scene.StartOf("wo"));
        Assert.Equal("one t‸wo three", scene.Marked);
        scene.Window.Click(scene.StartOf("wo"));
        Assert.Equal("one «two» three", scene.Marked);
    }

    [AvaloniaFact]
    public async Task The_page_scrolls_while_the_pointer_rests_at_its_edge()
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Load("«moved»\n\n" + string.Join("\n\n", Enumerable.Range(0, 40).Select(line => $"line {line}")));
        var edge = new Point(600, scene.Window.Height - 3);

        scene.Window.Drag(scene.StartOf("oved"), edge, release: false);
        for (int tick = 0; tick < 80; tick++)
            scene.Wait(30);
        scene.Window.Release(edge);

        Assert.EndsWith("line 39«moved»", scene.Marked, StringComparison.Ordinal);
    }

    [AvaloniaTheory]
    [InlineData(false, "one ")]
    [InlineData(true, "one *two*")]
    public async Task Text_is_dragged_into_another_editor_and_stays_in_a_read_only_one(bool isReadOnly, string left)
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        var other = new MarkdownEditor { Markdown = "there ", Height = 200, [DockPanel.DockProperty] = Dock.Bottom };
        scene.Window.Content = null;
        scene.Window.Content = new DockPanel { Children = { other, scene.Control } };
        await scene.WaitForAsync(() => other.Editor?.Status == EditorStatus.Created);
        scene.Control.IsReadOnly = isReadOnly;
        scene.Load("one «*two*»");

        scene.Window.Drag(scene.StartOf("wo"), scene.Window.BoundsOf(other).Center);

        Assert.Equal((left, "there *two*"), (scene.Text, other.Markdown));
        Assert.True(other.IsKeyboardFocusWithin);
    }

    private static IEnumerable<Control> DropMarks(SceneWindow scene) =>
        scene.Window.GetVisualDescendants()
            .OfType<Control>()
            .Where(control => control.IsVisible && control.Classes.Contains("drop-mark"));
}
