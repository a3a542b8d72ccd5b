using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.Input.TextInput;
using EditorTooltips.Floating;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Tooltips;

public sealed class FocusTests
{
    private readonly TextBox _other = new() { [DockPanel.DockProperty] = Dock.Bottom };

    [AvaloniaFact]
    public async Task Pressing_its_button_keeps_the_selection_and_the_editors_focus()
    {
        var tip = new Probe();
        await using var test = await TestEditor.OpenAsync("«word»", tip.AddTo);
        int clicks = 0;
        tip.Button.Click += (_, _) => clicks++;
        test.Window.Click(tip.Button);
        test.Window.Click(tip.Bounds.BottomRight - new Point(3, 3));
        Assert.Equal((1, "«word»", true, true), (clicks, test.Marked, test.View.HasFocus, tip.IsShown));
    }

    [AvaloniaFact]
    public async Task Growing_under_the_pointer_moves_no_button_until_the_pointer_leaves()
    {
        var tip = new Probe();
        await using var test = await TestEditor.OpenAsync(Probe.Above + "some words come before this «one»", tip.AddTo);
        Rect before = tip.Bounds;
        tip.Button.Click += (_, _) => tip.Panel.Width += 60;
        test.Window.Click(tip.Button);
        Assert.Equal(before.WithWidth(180), tip.Bounds);
        test.Window.MoveTo(new Point(700, 500));
        Assert.Equal(before.Center, tip.Bounds.Center);
    }

    [AvaloniaFact]
    public async Task Its_own_drop_downs_are_within_its_focus_scope()
    {
        var tip = new Probe();
        var combo = new ComboBox { ItemsSource = new[] { "a", "b" }, SelectedIndex = 0 };
        var field = new TextBox();
        tip.Panel.Children.Add(combo);
        tip.Button.Flyout = new Flyout { Content = field };
        await using var test = await TestEditor.OpenAsync("«word»", tip.AddTo, surround: WithOther);
        test.Window.Click(combo);
        Assert.True(combo.IsDropDownOpen);
        test.Press("Escape");
        test.Window.Click(tip.Button);
        field.Focus();
        test.Advance(500);
        Assert.Equal(["Shown"], tip.Events);
        tip.Button.Flyout.Hide();
        test.Window.Click(_other);
        Assert.Equal(["Shown", "Blur"], tip.Events);
    }

    [AvaloniaTheory]
    [InlineData("click")]
    [InlineData("tab")]
    [InlineData("clear")]
    [InlineData("from the tooltip")]
    [InlineData("detach")]
    [InlineData("hide")]
    public async Task Leaving_by_any_way_hides_it_whatever_its_rule_and_whoever_opened_it(string way)
    {
        foreach (bool byCode in new[] { false, true })
        {
            var tip = new Probe(options => options with { ShouldShow = (_, _) => true });
            var field = new TextBox { [DockPanel.DockProperty] = Dock.Bottom };
            await using var test = await TestEditor.OpenAsync("«word»", tip.AddTo, surround: root => new DockPanel { Children = { field, root } });
            if (byCode)
                tip.Provider.Show();
            Action leave = way switch
            {
                "click" => () => test.Window.Click(field),
                "tab" => () => test.Press("Shift+Tab"),
                "clear" => () => test.Window.FocusManager.Focus(null),
                "from the tooltip" => (Action)(() => tip.Button.Focus()) + test.Window.Settle + (() => field.Focus()),
                "detach" => () => test.Window.Content = null,
                _ => () => ((Control)test.Window.Content).IsVisible = false,
            };
            leave();
            test.Advance(1000);
            Assert.Equal(["Shown", "Blur"], tip.Events);
            Assert.False(tip.IsShown);
        }
    }

    [AvaloniaFact]
    public async Task Escape_closes_it_until_the_selection_changes_and_hidden_it_is_no_tab_stop()
    {
        var tip = new Probe();
        await using var test = await TestEditor.OpenAsync("«wo»rd", tip.AddTo, surround: WithOther);
        tip.Button.Focus();
        test.Press("Escape");
        Assert.True(test.View.HasFocus);
        test.Press("Tab");
        Assert.True(_other.IsFocused);
        test.Press("Tab");
        test.View.Dispatch(test.View.State.CreateTransaction().Insert(0, "a "));
        test.Advance(1000);
        Assert.Equal(["Shown", "EscapeKey"], tip.Events);
        test.Press("Shift+Right");
        Assert.True(tip.IsShown);
    }

    [AvaloniaTheory]
    [InlineData("hidden")]
    [InlineData("disabled")]
    [InlineData("removed")]
    public async Task The_editor_gets_the_focus_that_a_control_of_the_tooltip_can_no_longer_hold(string fate)
    {
        var tip = new Probe();
        await using var test = await TestEditor.OpenAsync("«word»", tip.AddTo);
        tip.Button.Focus();
        (tip.Button.IsVisible, tip.Button.IsEnabled) = (fate != "hidden", fate != "disabled");
        if (fate == "removed")
            tip.Panel.Children.Clear();
        test.Window.Settle();
        Assert.True(test.View.HasFocus);
        Assert.Equal(["Shown"], tip.Events);
    }

    [AvaloniaTheory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_switch_to_another_window_hides_it_unless_it_is_to_stay(bool stays)
    {
        var tip = new Probe(options => options with { StaysInInactiveWindow = stays });
        await using var test = await TestEditor.OpenAsync("«word»", tip.AddTo);
        tip.Provider.Show();
        test.Window.SwitchAway();
        Assert.Equal(stays, tip.IsShown);
        test.Window.SwitchBack();
        Assert.True(tip.IsShown);
    }

    [AvaloniaFact]
    public async Task Over_an_editor_in_a_flyout_it_lies_on_top_and_takes_clicks()
    {
        var tip = new Probe();
        var flyout = new Flyout();
        var opener = new Button { Flyout = flyout };
        await using var test = await TestEditor.OpenAsync(Probe.Above + "a «word»", tip.AddTo, surround: root =>
        {
            flyout.Content = new Border { Width = 300, Height = 250, Child = root };
            return opener;
        });
        int clicks = 0;
        tip.Button.Click += (_, _) => clicks++;
        test.Window.Click(opener);
        test.View.Focus();
        test.Window.Settle();
        Assert.Equal(test.RectOf("word").Top, tip.Bounds.Bottom, 1.0);
        test.Window.Click(tip.Button);
        Assert.Equal((1, true, true), (clicks, flyout.IsOpen, tip.IsShown));
    }

    [AvaloniaFact]
    public async Task A_form_can_close_at_an_outside_press()
    {
        var tip = new Probe(options => options with { ClosesOnOutsidePress = true, Interactions = [new FloatingFocusManager()] });
        await using var test = await TestEditor.OpenAsync("word", tip.AddTo);
        tip.Provider.Show();
        Assert.True(tip.Button.IsFocused);
        test.Window.Click(new Point(500, 500));
        Assert.Equal(["Shown", "OutsidePress"], tip.Events);
        Assert.True(test.View.HasFocus);
    }

    [AvaloniaFact]
    public async Task Two_editors_in_one_window_never_affect_each_other()
    {
        Probe left = new(options => options with { Group = "g" }), right = new(options => options with { Group = "g", Priority = 1 });
        var panel = new Panel { Width = 300 };
        await using var test = await TestEditor.OpenAsync("«word»", left.AddTo, surround: root => new DockPanel { Children = { panel, root } });
        await using Editor second = Editor.Make(new() { Time = test.Clock }).Configure(ctx => ctx.Set(EditorSlices.Root, panel).Set(EditorSlices.DefaultValue, "other"));
        right.AddTo(second);
        await second.CreateAsync();
        test.Window.Settle();
        right.Provider.Show();
        Assert.Equal((true, true), (left.IsShown, right.IsShown));
        test.Press("Escape");
        Assert.Equal((false, true), (left.IsShown, right.IsShown));
    }

    [AvaloniaFact]
    public async Task It_hides_during_composition_and_leaves_Escape_to_the_input_method()
    {
        var tip = new Probe();
        await using var test = await TestEditor.OpenAsync("«word»", tip.AddTo);
        var request = new TextInputMethodClientRequestedEventArgs { RoutedEvent = InputElement.TextInputMethodClientRequestedEvent };
        test.View.Control.RaiseEvent(request);
        request.Client.SetPreeditText("に");
        test.Press("Escape", "Enter", "Left");
        Assert.Equal((false, "«word»"), (tip.IsShown, test.Marked));
        request.Client.SetPreeditText(null);
        test.Window.Settle();
        Assert.Equal(["Shown", "Busy", "Shown"], tip.Events);
    }

    private DockPanel WithOther(Control root) => new DockPanel { Children = { _other, root } };
}
