using Avalonia;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using EditorTooltips.Documents;
using EditorTooltips.Positioning;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Tooltips;

public sealed class TimingTests
{
    [AvaloniaFact]
    public async Task Escape_during_the_debounce_keeps_it_closed_until_the_selection_changes()
    {
        var tip = new Probe(Probe.Debounced);
        await using var test = await TestEditor.OpenAsync(Probe.Above + "words‸", tip.AddTo);
        test.Press("Shift+Left", "Escape");
        test.Advance(200);
        Assert.False(tip.IsShown);
        test.Press("Shift+Left");
        test.Advance(200);
        Assert.True(tip.IsShown);
    }

    [AvaloniaFact]
    public async Task While_hidden_a_burst_makes_one_call_with_the_state_before_it()
    {
        List<EditorState> calls = [];
        var tip = new Probe(options => Probe.Debounced(options) with { ShouldShow = (_, previous) => { calls.Add(previous); return false; } });
        await using var test = await TestEditor.OpenAsync("‸word", tip.AddTo);
        test.Advance(200);
        calls.Clear();
        EditorState before = test.View.State;
        for (int key = 0; key < 4; key++)
        {
            test.Press("Shift+Right");
            test.Advance(199);
        }

        Assert.Empty(calls);
        test.Advance(1);
        Assert.Equal([before], calls);
    }

    [AvaloniaFact]
    public async Task While_shown_it_checks_and_moves_once_a_frame_and_does_not_linger()
    {
        int checks = 0, moves = 0;
        var tip = new Probe(options => Probe.Debounced(options) with
        {
            ShouldShow = (view, _) => ++checks > 0 && !view.State.Selection.IsEmpty,
            Middleware = [Middleware.From(_ => moves++)],
        });
        await using var test = await TestEditor.OpenAsync(Probe.Above + "some rather long «w»ords in a row", tip.AddTo);
        test.Advance(200);
        (checks, moves) = (0, 0);
        for (int step = 0; step < 3; step++)
            test.View.Dispatch(test.View.State.CreateTransaction().Select(test.View.State.Selection.From, test.View.State.Selection.To + 1));
        test.Window.Settle();
        Assert.Equal((1, 1), (checks, moves));
        Assert.Equal(test.RectOf("words").Left + (test.RectOf("word").Width / 2), tip.Bounds.Center.X, tolerance: 1);
        test.Press("Left");
        Assert.Equal(["Shown", "Rejected"], tip.Events);
    }

    [AvaloniaFact]
    public async Task Typing_and_then_Shift_Left_at_once_shows_it()
    {
        var tip = new Probe(Probe.Debounced);
        await using var test = await TestEditor.OpenAsync("", tip.AddTo);
        test.Type("abc");
        test.Press("Shift+Left");
        test.Advance(200);
        Assert.True(tip.IsShown);
    }

    [AvaloniaFact]
    public async Task Scrolling_or_resizing_with_nothing_selected_never_shows_it()
    {
        var tip = new Probe();
        await using var test = await TestEditor.OpenAsync("word" + Probe.Below, tip.AddTo);
        test.Window.Wheel(new Point(300, 300), 1);
        test.Window.Width = 500;
        test.Advance(1000);
        Assert.Empty(tip.Events);
    }

    [AvaloniaFact]
    public async Task During_a_drag_it_is_hidden_and_takes_no_hits_and_it_shows_once_on_release()
    {
        var tip = new Probe(options => options with { ShouldShow = (_, _) => true });
        await using var test = await TestEditor.OpenAsync(Probe.Above + "alpha «beta» gamma", tip.AddTo);
        Point was = tip.Bounds.Center;
        test.DragOver("gamma", release: false);
        test.Advance(1000);
        Assert.False(tip.IsShown);
        Assert.NotSame(tip.Panel, test.Window.InputHitTest(was));
        test.Window.Release(test.RectOf("gamma").Center);
        Assert.Equal(["Shown", "Busy", "Shown"], tip.Events);
    }

    [AvaloniaFact]
    public async Task A_switch_to_read_only_is_noticed_without_a_change_of_selection()
    {
        var tip = new Probe();
        await using var test = await TestEditor.OpenAsync("«word»", tip.AddTo);
        test.SetOptions(options => options with { Editable = false });
        test.SetOptions(options => options with { Editable = true });
        Assert.Equal(["Shown", "Rejected", "Shown"], tip.Events);
    }

    [AvaloniaFact]
    public async Task Opened_by_Show_it_outlives_updates_under_way_but_not_a_later_rejected_change()
    {
        var tip = new Probe(Probe.Debounced);
        await using var test = await TestEditor.OpenAsync("word", tip.AddTo);
        EditorState before = test.View.State;
        test.Type("a");
        tip.Provider.Show();
        tip.Provider.Update(test.View, before);
        test.Advance(1000);
        Assert.True(tip.IsShown);
        test.Press("Shift+Right");
        Assert.True(tip.IsShown);
        test.Press("Right");
        Assert.Equal(["Shown", "Rejected"], tip.Events);
    }

    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Hide_and_Dispose_cancel_what_is_pending(bool dispose)
    {
        var tip = new Probe(Probe.Debounced);
        await using var test = await TestEditor.OpenAsync("«word»", tip.AddTo);
        (dispose ? tip.Provider.Dispose : (Action)tip.Provider.Hide)();
        test.Advance(1000);
        Assert.Empty(tip.Events);
    }

    [AvaloniaFact]
    public async Task An_anchor_moves_with_edits_and_closes_its_tooltip_when_deleted()
    {
        var tip = new Probe(options => options with { ShouldShow = (_, _) => true });
        await using var test = await TestEditor.OpenAsync(Probe.Above + "‸some long words target", tip.AddTo);
        tip.Provider.Show(test.RangeOf("target"));
        test.Type("new ");
        Assert.Equal(test.RangeOf("target"), tip.Provider.Range);
        Assert.Equal(test.RectOf("target").Center.X, tip.Bounds.Center.X, tolerance: 1);
        test.Press("Shift+End", "Delete");
        Assert.Equal("AnchorDeleted", tip.Events[^1]);
        Assert.Throws<ArgumentOutOfRangeException>(() => tip.Provider.Show(new SourceRange(0, 999)));
    }

    [AvaloniaFact]
    public async Task A_rule_that_throws_is_reported_and_typing_goes_on()
    {
        var tip = new Probe(options => options with { ShouldShow = (_, _) => throw new FormatException() });
        await using var test = await TestEditor.OpenAsync("", tip.AddTo);
        test.Type("ab");
        Assert.IsType<FormatException>(test.TakeFailures()[0].InnerException);
        Assert.Equal(("ab", false), (test.Text, tip.IsShown));
    }
}
