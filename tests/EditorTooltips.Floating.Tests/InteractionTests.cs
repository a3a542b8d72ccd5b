using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Avalonia.Input;

namespace EditorTooltips.Floating.Tests;

public sealed class InteractionTests
{
    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void Focus_opens_for_the_keyboard_and_for_a_pointer_only_if_asked(bool keyboardOnly)
    {
        using var scene = new Scene();
        scene.Put(new Button { Content = "Next" }, 10, 10);
        FloatingHandle handle = scene.Float(new FocusInteraction { KeyboardOnly = keyboardOnly });
        scene.Click(scene.Button);
        Assert.Equal(!keyboardOnly, handle.IsOpen);
        scene.Press("Tab");
        Assert.False(handle.IsOpen);
        scene.Press("Shift+Tab");
        Assert.True(handle.IsOpen);
    }

    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_click_Enter_and_Space_each_toggle_once(bool isButton)
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float(new ClickInteraction());
        if (!isButton)
            (handle.Reference = scene.Put(Scene.Block(), 10, 10)).Focusable = true;
        scene.Click(handle.Reference);
        Assert.True(handle.IsOpen);
        scene.Press("Enter");
        Assert.False(handle.IsOpen);
        scene.Press("Space");
        Assert.True(handle.IsOpen);
    }

    [AvaloniaFact]
    public void A_press_in_the_box_or_on_the_reference_dismisses_only_if_asked()
    {
        using var scene = new Scene();
        var dismiss = new DismissInteraction();
        FloatingHandle handle = scene.Float(dismiss);
        handle.Open();
        scene.Click(handle.Content);
        scene.Click(scene.Button);
        Assert.True(handle.IsOpen);
        dismiss.ReferencePress = true;
        scene.Click(scene.Button);
        Assert.Equal((false, OpenChangeReason.ReferencePress), (handle.IsOpen, handle.Reason));
    }

    [AvaloniaFact]
    public void Only_the_scrolling_of_an_ancestor_dismisses()
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float(new DismissInteraction { AncestorScroll = true });
        scene.Put(new ScrollViewer { Width = 100, Height = 100, Content = handle.Reference = Scene.Block(100, 900) }, 0, 0);
        scene.Put(new ScrollViewer { Width = 100, Height = 100, Content = Scene.Block(100, 900) }, 400, 0);
        handle.Open();
        scene.Wheel(new Point(450, 50), 1);
        Assert.True(handle.IsOpen);
        scene.Wheel(new Point(50, 50), 1);
        Assert.Equal((false, OpenChangeReason.AncestorScroll), (handle.IsOpen, handle.Reason));
    }

    [AvaloniaFact]
    public void A_context_menu_sits_where_it_was_asked_for()
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float(new ContextMenuInteraction(), new DismissInteraction());
        (handle.Reference, handle.Placement) = (scene.Canvas, Placement.BottomStart);
        scene.Click(new Point(40, 50), button: MouseButton.Right);
        Assert.Equal(new Point(40, 50), scene.BoxOf(handle).Position);
        scene.Click(Scene.Nowhere);
        Assert.False(handle.IsOpen);

        scene.Button.Focus();
        scene.Press("Apps");
        Assert.Equal(new Point(200, 190), scene.BoxOf(handle).Position);
    }

    [AvaloniaTheory]
    [InlineData(FloatingRole.Tooltip, AutomationControlType.ToolTip)]
    [InlineData(FloatingRole.Dialog, AutomationControlType.Window)]
    [InlineData(FloatingRole.Menu, AutomationControlType.Menu)]
    [InlineData(FloatingRole.ListBox, AutomationControlType.List)]
    [InlineData(FloatingRole.Toolbar, AutomationControlType.ToolBar)]
    public void A_role_gives_the_box_a_type_and_a_name(FloatingRole role, AutomationControlType type)
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float(new RoleInteraction { Role = role, Name = "Colours" });
        handle.Open();
        AutomationPeer peer = ControlAutomationPeer.CreatePeerForElement(handle.Content);
        Assert.Equal((type, "Colours", true), (peer.GetAutomationControlType(), peer.GetName(), peer.IsControlElement()));
    }

    [AvaloniaFact]
    public void The_reference_says_whether_it_is_expanded()
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float(new ClickInteraction(), new RoleInteraction { Role = FloatingRole.Menu });
        Assert.Equal("Collapsed", AutomationProperties.GetItemStatus(scene.Button));
        handle.Reference = scene.Put(new FloatingButton { Content = "Menu" }, 10, 10);
        scene.Click(handle.Reference);
        Assert.Equal(ExpandCollapseState.Expanded, ControlAutomationPeer.CreatePeerForElement(handle.Reference).GetProvider<IExpandCollapseProvider>().ExpandCollapseState);
    }

    [AvaloniaFact]
    public void A_child_lies_above_its_parent_counts_as_inside_it_and_takes_Escape_first()
    {
        using var scene = new Scene();
        FloatingItem[] items = Scene.Items("More");
        FloatingHandle parent = scene.Float(Scene.Column(items), new ClickInteraction(), new DismissInteraction());
        var child = new FloatingHandle { Reference = items[0], Content = Scene.Block(), Offset = -15, Interactions = { new ClickInteraction(), new DismissInteraction() } };
        scene.Click(scene.Button);
        scene.Click(items[0]);
        scene.Click(child.Content);
        Assert.Same(child.Content, scene.InputHitTest(scene.BoxOf(child).Center));
        Assert.Equal((true, true), (parent.IsOpen, child.IsOpen));

        scene.Press("Escape");
        Assert.Equal((true, false), (parent.IsOpen, child.IsOpen));
        scene.Click(items[0]);
        parent.Close();
        Assert.Equal((false, OpenChangeReason.ParentClosed), (child.IsOpen, child.Reason));
    }
}
