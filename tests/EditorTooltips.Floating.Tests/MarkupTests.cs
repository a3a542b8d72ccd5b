using Avalonia.VisualTree;

namespace EditorTooltips.Floating.Tests;

public sealed class MarkupTests
{
    [AvaloniaFact]
    public void A_box_declared_in_XAML_binds_its_state_both_ways()
    {
        using var scene = new Scene();
        MarkupSample sample = scene.Put(new MarkupSample(), 10, 10);
        scene.Click(sample.Share);
        Assert.Equal((true, true, "Hello"), (sample.IsSharing, sample.Message.IsDrawn(), sample.Message.Text));
        sample.IsSharing = false;
        Assert.False(sample.Message.IsDrawn());
    }

    [AvaloniaFact]
    public void An_interactions_options_follow_their_bindings_while_the_box_shows()
    {
        using var scene = new Scene();
        MarkupSample sample = scene.Put(new MarkupSample(), 10, 10);
        scene.Click(sample.Share);
        scene.Press("Escape");
        Assert.True(sample.IsSharing);
        (sample.Switch.IsChecked, sample.Switch.Tag) = (true, "Sharing");
        Assert.Equal("Sharing", Avalonia.Automation.AutomationProperties.GetName(sample.Message.Parent));
        scene.Press("Escape");
        Assert.False(sample.IsSharing);
    }

    [AvaloniaFact]
    public void Attached_properties_give_a_tip_a_reference_and_a_tether()
    {
        using var scene = new Scene();
        MarkupSample sample = scene.Put(new MarkupSample(), 10, 10);
        var highlight = (FloatingHandle)sample.Resources["Highlight"];
        Assert.Equal(scene.BoundsOf(sample.Switch).Right, scene.BoxOf(highlight).X);
        scene.MoveTo(sample.Share);
        Assert.Equal(scene.BoundsOf(sample.Share).Right, scene.BoxOf(highlight).X);
        Assert.Contains(scene.GetVisualDescendants().OfType<TextBlock>(), text => text.Text == "Send a copy" && text.IsDrawn());
    }
}
