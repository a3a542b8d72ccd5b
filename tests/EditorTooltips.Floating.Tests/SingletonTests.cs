using Avalonia.Input;

namespace EditorTooltips.Floating.Tests;

public sealed class SingletonTests
{
    [AvaloniaFact]
    public void One_box_serves_every_trigger_by_pointer_and_by_focus()
    {
        using var scene = new Scene();
        using var tip = new FloatingSingleton();
        Border low = scene.Put(Scene.Block(), 300, 375), picture = Scene.Block();
        tip.Attach(scene.Button, "Text");
        tip.Attach(low, picture);

        scene.MoveTo(scene.Button);
        Assert.Equal((true, "Text", scene.Button, 198), (tip.IsVisible, tip.Content, tip.Anchor, scene.BoxOf(tip.Handle).Y));
        scene.MoveTo(low);
        Assert.Equal((true, low, Placement.Top), (picture.IsDrawn(), tip.Anchor, tip.Placement));
        scene.MoveTo(Scene.Nowhere);
        Assert.False(tip.IsVisible);
        scene.Press("Tab");
        Assert.True(tip.IsVisible);
        scene.Press("Escape");
        Assert.False(tip.IsVisible);
    }

    [AvaloniaFact]
    public void A_tip_whose_content_changes_stays_and_shows_the_new()
    {
        using var scene = new Scene();
        using var tip = new FloatingSingleton { ShowDelay = TimeSpan.FromMilliseconds(100) };
        Tip.SetSingleton(scene.Button, tip);
        Tip.SetContent(scene.Button, "Wait");
        scene.MoveTo(scene.Button);
        Tip.SetContent(scene.Button, "Copy");
        scene.Wait(100);
        Assert.Equal("Copy", tip.Content);
        Tip.SetContent(scene.Button, "Copied to the clipboard");
        Assert.Equal(250, scene.BoxOf(tip.Handle).Center.X, 1.0);
        Assert.Equal("Copied to the clipboard", tip.Content);
        Tip.SetContent(scene.Button, null);
        Assert.False(tip.IsVisible);
    }

    [AvaloniaFact]
    public void A_triggers_own_delay_replaces_the_singletons()
    {
        using var scene = new Scene();
        using var tip = new FloatingSingleton { ShowDelay = TimeSpan.FromSeconds(9), HideDelay = TimeSpan.FromMilliseconds(50) };
        tip.Attach(scene.Button, "Text", showDelay: TimeSpan.FromMilliseconds(100));
        scene.MoveTo(scene.Button);
        Assert.False(tip.IsVisible);
        scene.Wait(100);
        scene.MoveTo(Scene.Nowhere);
        Assert.True(tip.IsVisible);
        scene.Wait(50);
        Assert.False(tip.IsVisible);
    }

    [AvaloniaFact]
    public void Other_events_can_show_it()
    {
        using var scene = new Scene();
        using var tip = new FloatingSingleton { ShowOn = [InputElement.PointerPressedEvent] };
        tip.Attach(scene.Button, "Text");
        scene.MoveTo(scene.Button);
        Assert.False(tip.IsVisible);
        scene.Click(scene.Button);
        Assert.True(tip.IsVisible);
    }

    [AvaloniaFact]
    public void It_can_be_shown_at_a_point()
    {
        using var scene = new Scene();
        using var tip = new FloatingSingleton();
        tip.Show("Text", scene.Canvas, new Point(100, 100));
        Assert.Equal(108, scene.BoxOf(tip.Handle).Y);
        tip.Hide();
        Assert.Equal((false, null), (tip.Handle.Content.IsDrawn(), tip.Content));
    }
}
