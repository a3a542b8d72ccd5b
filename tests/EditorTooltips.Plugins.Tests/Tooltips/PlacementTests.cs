using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.Media;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Tooltips;

public sealed class PlacementTests
{
    [AvaloniaFact]
    public async Task The_wheel_over_it_scrolls_the_text_and_it_follows()
    {
        var tip = new Probe(options => options);
        await using var test = await TestEditor.OpenAsync(Probe.Above + Probe.Above + "some «words»" + new string('\n', 100), tip.AddTo);
        double top = test.RectOf("words").Top;
        test.Window.MoveTo(tip.Bounds.Center);
        test.Window.Wheel(tip.Bounds.Center, 1);
        Assert.Equal(top - 50, test.RectOf("words").Top, tolerance: 0.5);
        Assert.Equal(top - 50, tip.Bounds.Bottom, tolerance: 0.5);
    }

    [AvaloniaFact]
    public async Task It_sits_above_the_selection_and_flips_below_near_the_top()
    {
        var tip = new Probe(options => options with { Offset = 20 });
        await using var test = await TestEditor.OpenAsync(Probe.Above + "alpha «beta» gamma", tip.AddTo);
        Assert.Equal(test.RectOf("beta").Top - 20, tip.Bounds.Bottom, tolerance: 0.5);
        test.Select(0, 3);
        Assert.Equal(test.RectOf("one").Bottom + 20, tip.Bounds.Top, tolerance: 0.5);
    }

    [AvaloniaFact]
    public async Task It_finds_its_text_in_a_scaled_right_to_left_window()
    {
        var tip = new Probe();
        await using var test = await TestEditor.OpenAsync(Probe.Above + "some long words beta", tip.AddTo, surround: root => new LayoutTransformControl
        {
            Child = root,
            LayoutTransform = new ScaleTransform(1.5, 1.5),
        });
        test.Window.FlowDirection = FlowDirection.RightToLeft;
        test.Window.Settle();
        test.DragOver("beta");
        Assert.EndsWith("«beta»", test.Marked);
        Assert.Equal(test.RectOf("beta").Center.X, tip.Bounds.Center.X, tolerance: 1);
        Assert.Equal(test.RectOf("beta").Top, tip.Bounds.Bottom, tolerance: 1);
    }

    [AvaloniaFact]
    public async Task At_a_side_edge_it_shifts_in_whole()
    {
        var tip = new Probe();
        await using var test = await TestEditor.OpenAsync(Probe.Above + "«a» b", tip.AddTo, width: 300);
        Assert.Equal(0, tip.Bounds.Left);
    }

    [AvaloniaFact]
    public async Task An_editor_40_pixels_tall_in_a_clipping_panel_shows_all_of_it()
    {
        var tip = new Probe();
        await using var test = await TestEditor.OpenAsync("alpha beta", tip.AddTo, surround: root => new Border { Height = 40, ClipToBounds = true, Child = root });
        test.Press("End", "Shift+Left");
        Assert.True(tip.Bounds.Top < test.Window.BoundsOf(test.View.Control).Top);
        test.Window.MoveTo(tip.Bounds.TopRight + new Point(-1, 1));
        Assert.True(tip.Panel.IsPointerOver);
    }

    [AvaloniaFact]
    public async Task It_follows_scrolling_in_the_same_frame_and_leaves_and_returns_with_its_anchor()
    {
        var tip = new Probe(Probe.Debounced);
        await using var test = await TestEditor.OpenAsync(Probe.Above + "«word»" + Probe.Below, tip.AddTo);
        test.Advance(200);
        double top = tip.Bounds.Top;
        ((ScrollViewer)((Border)test.View.Control).Child).Offset = new Vector(0, 25);
        test.Window.UpdateLayout();
        Assert.Equal(top - 25, tip.Bounds.Top);
        test.Window.Wheel(new Point(400, 400), 10);
        Assert.False(tip.IsShown);
        test.Window.Wheel(new Point(400, 400), -20);
        Assert.Equal(["Shown", "OutOfSight", "Shown"], tip.Events);
        Assert.Equal(top, tip.Bounds.Top);
    }

    [AvaloniaFact]
    public async Task It_hides_when_an_ancestor_scrolls_its_anchor_away()
    {
        var tip = new Probe();
        var outer = new ScrollViewer { Height = 300 };
        await using var test = await TestEditor.OpenAsync("«word»", tip.AddTo, surround: root =>
        {
            root.Height = 900;
            outer.Content = root;
            return outer;
        });
        outer.Offset = new Vector(0, 100);
        test.Window.Settle();
        outer.Offset = default;
        test.Window.Settle();
        Assert.Equal(["Shown", "OutOfSight", "Shown"], tip.Events);
    }

    [AvaloniaFact]
    public async Task It_holds_still_under_the_pointer_while_the_text_reflows()
    {
        var tip = new Probe();
        await using var test = await TestEditor.OpenAsync(Probe.Above + "some long words «beta»", tip.AddTo);
        tip.Button.Click += (_, _) => test.View.Dispatch(test.View.State.CreateTransaction().Insert(0, "new\n\n"));
        Point button = test.Window.BoundsOf(tip.Button).Center;
        test.Window.Click(button);
        test.Window.Click(button);
        Assert.StartsWith("new\n\nnew\n\n", test.Text);
        test.Window.MoveTo(new Point(700, 500));
        Assert.Equal(test.RectOf("beta").Top, tip.Bounds.Bottom, tolerance: 0.5);
    }

    [AvaloniaFact]
    public async Task The_selection_has_one_rectangle_for_each_visible_row()
    {
        await using var test = await TestEditor.OpenAsync("**bold** " + string.Concat(Enumerable.Repeat("word ", 12)) + string.Concat(Enumerable.Repeat("\n\nmore", 50_000)), editor => editor.UseGfm(), width: 300);
        var selection = TextAnchor.OfSelection(test.View);
        test.Select(20);
        Assert.Equal(0, Assert.Single(selection.GetClientRects()).Width);
        test.Select(0, 8);
        Assert.Equal(test.RectOf("bold"), Assert.Single(selection.GetClientRects()));

        test.Select(2, 68);
        IReadOnlyList<Rect> rows = selection.GetClientRects();
        Assert.InRange(rows.Count, 2, 3);
        test.Select(68, 2);
        Assert.Equal(rows, selection.GetClientRects());

        test.Press("Ctrl+A");
        Assert.InRange(selection.GetClientRects().Count, 5, 40);
        Assert.True(new Rect(test.Window.ClientSize).Contains(selection.GetBounds()));
    }

    [AvaloniaFact]
    public async Task With_no_room_on_either_side_it_still_lies_in_the_window()
    {
        var tip = new Probe(options => options with { Offset = 30 });
        await using var test = await TestEditor.OpenAsync("word" + Probe.Below, tip.AddTo);
        test.Press("Ctrl+A");
        Assert.True(tip.IsShown && new Rect(test.Window.ClientSize).Contains(tip.Bounds));
    }

    [AvaloniaFact]
    public async Task A_middleware_list_in_the_position_options_replaces_ours()
    {
        var tip = new Probe(options => options with { Offset = 50, Position = new() { Placement = Placement.RightStart, Middleware = [Middleware.Offset(3)] } });
        await using var test = await TestEditor.OpenAsync("word", tip.AddTo);
        tip.Provider.Show(VirtualElement.FromPoint(test.View.Control, new Point(790, 100)));
        Assert.Equal(new Point(793, 100), tip.Bounds.Position);
    }

    [AvaloniaFact]
    public async Task It_floats_in_a_given_root()
    {
        var layer = new Panel { Margin = new Thickness(20) };
        var tip = new Probe(options => options with { Root = layer });
        await using var test = await TestEditor.OpenAsync(Probe.Above + "some long words «beta»", tip.AddTo, surround: root => new Panel { Children = { root, layer } });
        Assert.Contains(layer, Avalonia.VisualTree.VisualExtensions.GetVisualAncestors(tip.Panel));
        Assert.Equal(test.RectOf("beta").Top, tip.Bounds.Bottom, tolerance: 0.5);
    }

    [AvaloniaFact]
    public async Task A_group_shows_one_at_a_time_by_priority()
    {
        Probe low = new(options => options with { Group = "g" }), high = new(options => options with { Group = "g", Priority = 1, ShouldShow = (view, _) => view.State.Selection.Length == 2 });
        await using var test = await TestEditor.OpenAsync("«w»ord", (Action<Editor>)high.AddTo + low.AddTo);
        test.Press("Shift+Right");
        Assert.Equal((false, true), (low.IsShown, high.IsShown));
        test.Press("Shift+Right");
        Assert.Equal(["Shown", "Yielded", "Shown"], low.Events);
        Assert.False(high.IsShown);
    }

    [AvaloniaTheory]
    [InlineData(Probe.Above)]
    [InlineData("one\n")]
    public async Task Tooltips_that_would_overlap_stack_inside_the_window(string above)
    {
        Probe first = new(), second = new();
        await using var test = await TestEditor.OpenAsync(above + "«word»", (Action<Editor>)first.AddTo + second.AddTo);
        Assert.False(first.Bounds.Intersects(second.Bounds));
        Assert.True(second.Bounds.Top >= 0 && !second.Bounds.Intersects(test.RectOf("word").Deflate(1)));
        double lowest = first.Bounds.Top;
        first.Provider.Hide();
        Assert.Equal(lowest, second.Bounds.Top);
    }
}
