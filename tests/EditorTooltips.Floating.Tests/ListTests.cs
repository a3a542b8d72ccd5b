using Avalonia.Layout;
using Avalonia.Media;

namespace EditorTooltips.Floating.Tests;

public sealed class ListTests
{
    [AvaloniaTheory]
    [InlineData(false, 1, "Down", "a")]
    [InlineData(false, 1, "Up", "f")]
    [InlineData(false, 1, "Enter Down", "c")]
    [InlineData(false, 1, "Down Up", "a")]
    [InlineData(true, 1, "Down Up", "f")]
    [InlineData(false, 1, "Down End", "f")]
    [InlineData(false, 1, "Up Home", "a")]
    [InlineData(false, 3, "Down Down Right", "e")]
    [InlineData(false, 3, "Down Right Right", "c")]
    [InlineData(true, 3, "Down Left Up", "f")]
    public void Keys_move_the_focus_over_disabled_items(bool loop, int columns, string keys, string expected)
    {
        using var scene = new Scene();
        scene.Float(Scene.Column(Scene.Items("a", "-b", "c", "d", "e", "f")), new ClickInteraction(), new ListNavigation { Loop = loop, Columns = columns });
        scene.Button.Focus();
        scene.Press(keys.Split(' '));
        Assert.Equal(expected, ((Button)scene.Focused).Content);
    }

    [AvaloniaTheory]
    [InlineData(FlowDirection.LeftToRight, "Right")]
    [InlineData(FlowDirection.RightToLeft, "Left")]
    public void A_horizontal_list_runs_with_the_text(FlowDirection flow, string forwards)
    {
        using var scene = new Scene { FlowDirection = flow };
        FloatingItem[] items = Scene.Items("a", "b", "c");
        scene.Float(Scene.Column(items), new ListNavigation { Orientation = Orientation.Horizontal });
        scene.Button.Focus();
        scene.Press(forwards, forwards);
        Assert.Same(items[1], scene.Focused);
    }

    [AvaloniaFact]
    public void A_virtual_list_leaves_the_focus_in_the_text_field()
    {
        using var scene = new Scene();
        FloatingItem[] items = Scene.Items("a", "b");
        FloatingHandle handle = scene.Float(Scene.Column(items), new ListNavigation { IsVirtual = true });
        TextBox field = scene.Put(new TextBox(), 100, 10);
        int clicks = 0;
        items[1].Click += (_, _) => clicks++;
        (handle.Reference = field).Focus();
        scene.Press("Down", "Down");
        scene.Type("x\n");
        Assert.Equal((field, "x", 1, true), (scene.Focused, field.Text, clicks, FloatingList.GetIsActive(items[1])));
    }

    [AvaloniaFact]
    public void Arrows_enter_and_leave_a_submenu()
    {
        using var scene = new Scene();
        FloatingItem[] outer = Scene.Items("a", "more"), inner = Scene.Items("x", "y");
        FloatingHandle menu = scene.Float(Scene.Column(outer), new ListNavigation());
        var submenu = new FloatingHandle { Reference = outer[1], Content = Scene.Column(inner), Interactions = { new ListNavigation { IsNested = true } } };
        scene.Button.Focus();
        scene.Press("Down", "Down", "Right", "Down");
        Assert.Same(inner[1], scene.Focused);
        scene.Press("Left");
        Assert.Equal((outer[1], true, false), (scene.Focused, menu.IsOpen, submenu.IsOpen));
    }

    [AvaloniaFact]
    public void The_list_follows_its_items_as_they_change()
    {
        using var scene = new Scene();
        FloatingItem[] items = Scene.Items("a", "b", "c");
        FloatingSurface column = Scene.Column(items[0], items[1]);
        scene.Float(column, new ListNavigation());
        scene.Button.Focus();
        scene.Press("Down");
        items[1].IsVisible = false;
        ((Panel)column.Child).Children.Add(items[2]);
        scene.Press("Down");
        Assert.Same(items[2], scene.Focused);
    }

    [AvaloniaTheory]
    [InlineData("no", "Norway")]
    [InlineData("nn", "New Zealand")]
    [InlineData("new z", "New Zealand")]
    [InlineData("e", "Éire")]
    [InlineData("n|e", "Éire")]
    [InlineData("ni", "Nepal")]
    public void Typeahead_finds_the_label_that_begins_with_what_was_typed(string typed, string expected)
    {
        using var scene = new Scene();
        scene.Float(Scene.Column(Scene.Items("Albania", "Éire", "Nepal", "New Zealand", "-Niger", "Norway")), new ListNavigation(), new Typeahead());
        scene.Button.Focus();
        scene.Press("Down");
        foreach (string burst in typed.Split('|'))
        {
            scene.Type(burst);
            scene.Wait(750);
        }

        Assert.Equal(expected, ((Button)scene.Focused).Content);
    }
}
