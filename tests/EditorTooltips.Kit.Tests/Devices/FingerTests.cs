using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.VisualTree;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Devices;

public class FingerTests
{
    public static TheoryData<EditorMode> Modes => [EditorMode.Live, EditorMode.Rich];

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task A_finger_ticks_a_task_on_release(EditorMode mode)
    {
        await using TestEditor test = await Desk.OpenAsync("‸x\n\n- [ ] task", mode);
        var finger = new Finger(test.Window);
        Point box = test.RectOf("task").Center.WithX(test.RectOf("task").X - 17);

        finger.Press(box);
        Assert.Equal("‸x\n\n- [ ] task", test.Marked);
        finger.Lift(box);
        Assert.Equal("‸x\n\n- [x] task", test.Marked);
    }

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task A_scroll_takes_no_focus_and_never_becomes_a_long_press(EditorMode mode)
    {
        await using TestEditor test =
            await Desk.OpenAsync("«x»" + string.Concat(Enumerable.Repeat("\n\nword", 60)), mode);
        test.Window.FocusManager.Focus(null);
        var finger = new Finger(test.Window);
        double x = test.RectOf("word").Center.X;

        finger.Press(new Point(x, 400));
        foreach (int y in new[] { 380, 300, 200 })
            finger.Move(new Point(x, y));
        test.Wait();
        finger.Lift(new Point(x, 200));

        Assert.Equal((1, false), (test.View.State.Selection.Length, test.View.HasFocus));
        Assert.Empty(test.View.GetRects(test.View.State.Selection.Range));
    }

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task A_double_tap_selects_a_word_whose_handles_move_its_ends(EditorMode mode)
    {
        await using TestEditor test = await Desk.OpenAsync("x\n\ny\n\none two three four", mode);
        var finger = new Finger(test.Window);
        finger.Tap(test.RectOf("two").Center);
        finger.Tap(test.RectOf("two").Center);
        Assert.EndsWith("one «two» three four", test.Marked, StringComparison.Ordinal);

        Drag("Selection end", test.RectOf(" three").Width);
        Drag("Selection start", -test.RectOf("one ").Width);
        Assert.EndsWith("«one two three» four", test.Marked, StringComparison.Ordinal);

        test.Press("Shift+Right");
        Assert.Null(Find(test, "Selection end"));

        void Drag(string handle, double by)
        {
            Point from = test.Window.BoundsOf(Find(test, handle)).Center;
            finger.Rest(1000);
            finger.Press(from);
            finger.Move(from + new Point(by / 2, 8));
            finger.Move(from + new Point(by, 0));
            finger.Lift(from + new Point(by, 0));
        }
    }

    [AvaloniaTheory]
    [MemberData(nameof(Modes))]
    public async Task After_a_long_press_the_toolbar_is_of_finger_size_clear_of_the_handles_and_cuts(EditorMode mode)
    {
        await using TestEditor test = await Desk.OpenAsync("one two three", mode);
        var finger = new Finger(test.Window);
        finger.Press(test.RectOf("two").Center);
        test.Wait();
        finger.Lift(test.RectOf("two").Center);
        test.Wait();

        Assert.Equal("one «two» three", test.Marked);
        Rect cut = test.Window.BoundsOf(Find(test, "Cut"));
        Assert.True(cut is { Width: >= 44, Height: >= 44 });
        Assert.True(cut.Top >= test.Window.BoundsOf(Find(test, "Selection end")).Bottom);
        finger.Tap(cut.Center);
        Assert.Equal("one  three", test.Text);

        test.DragOver("three");
        test.Wait();
        Assert.Equal((null, 30), (Find(test, "Cut"), Find(test, "Bold").Bounds.Height));
    }

    [AvaloniaTheory]
    [InlineData(EditorMode.Live, true)]
    [InlineData(EditorMode.Rich, true)]
    [InlineData(EditorMode.Rich, false)]
    public async Task A_tap_on_a_link_shows_its_preview(EditorMode mode, bool isEditable)
    {
        await using TestEditor test = await Desk.OpenAsync("‸a [link](#top) b", mode);
        test.SetOptions(options => options with { Editable = isEditable });

        new Finger(test.Window).Tap(test.RectOf("k").Center + new Point(2, 0));
        test.Wait();

        Assert.NotNull(Find(test, test.View.Resolve(Plugins.Links.LinkWords.Preview)));
    }

    private static Control Find(TestEditor test, string name) => test.Window.GetVisualDescendants().OfType<Control>()
        .FirstOrDefault(control => control.IsDrawn() && AutomationProperties.GetName(control) == name);
}
