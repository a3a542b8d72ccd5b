using System.Runtime.CompilerServices;
using Avalonia.Input;
using Avalonia.VisualTree;

namespace EditorTooltips.Floating.Tests;

public sealed class HandleTests
{
    [AvaloniaFact]
    public void Each_change_is_reported_once_with_its_reason()
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float(new ClickInteraction(), new DismissInteraction());
        List<(bool, OpenChangeReason)> changes = [];
        handle.OpenChanged += (_, e) => changes.Add((e.IsOpen, e.Reason));
        scene.Click(scene.Button);
        scene.Press("Escape", "Escape");
        handle.IsOpen = true;
        scene.Click(Scene.Nowhere);
        Assert.Equal([(true, OpenChangeReason.Click), (false, OpenChangeReason.EscapeKey), (true, OpenChangeReason.Programmatic), (false, OpenChangeReason.OutsidePress)], changes);
    }

    [AvaloniaFact]
    public void A_box_can_be_computed_without_being_moved()
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float();
        handle.Open();
        handle.MovesContent = false;
        handle.Offset = 30;
        Assert.Equal((220, 190), (handle.Position.Value.Y, scene.BoxOf(handle).Y));
    }

    [AvaloniaFact]
    public void Several_boxes_share_a_reference()
    {
        using var scene = new Scene();
        FloatingHandle below = scene.Float(new ClickInteraction()), above = scene.Float(new ClickInteraction());
        above.Placement = Placement.Top;
        scene.Click(scene.Button);
        Assert.Equal((190, 130), (scene.BoxOf(below).Y, scene.BoxOf(above).Y));
    }

    [AvaloniaFact]
    public void An_event_or_a_condition_sets_and_clears_the_reference()
    {
        using var scene = new Scene();
        CheckBox check = scene.Put(new CheckBox(), 10, 10);
        var handle = new FloatingHandle { Content = Scene.Block(), IsOpen = true };
        handle.ReferenceOn(scene.Button, InputElement.PointerEnteredEvent, InputElement.PointerExitedEvent);
        handle.ReferenceWhen(check, check.GetObservable(CheckBox.IsCheckedProperty, value => value == true));

        scene.MoveTo(scene.Button);
        Assert.True(handle.IsReferenced && handle.Content.IsDrawn());
        scene.MoveTo(Scene.Nowhere);
        Assert.False(handle.IsAttached || handle.Content.IsDrawn());
        scene.Click(check);
        Assert.Equal(scene.BoundsOf(check).Bottom, scene.BoxOf(handle).Y);
    }

    [AvaloniaTheory]
    [InlineData(TetherMode.Return, 30, 190)]
    [InlineData(TetherMode.Stay, 30, 30)]
    [InlineData(TetherMode.Ignore, 190, 190)]
    public void A_tether_borrows_the_box_as_its_mode_allows(TetherMode mode, double during, double after)
    {
        using var scene = new Scene();
        Border other = scene.Put(Scene.Block(), 10, 10);
        FloatingHandle handle = scene.Float();
        (handle.TetherMode, handle.IsOpen) = (mode, true);
        handle.TetherOn(other, InputElement.PointerEnteredEvent, InputElement.PointerExitedEvent);
        scene.MoveTo(other);
        Assert.Equal((during, mode != TetherMode.Ignore), (scene.BoxOf(handle).Y, handle.IsTethered));
        scene.MoveTo(Scene.Nowhere);
        Assert.Equal(after, scene.BoxOf(handle).Y);
    }

    [AvaloniaFact]
    public void A_transition_slides_from_the_side_of_the_reference_and_a_closing_box_lingers_only_for_it()
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float();
        (handle.Transition, handle.Placement, handle.IsOpen) = (new FloatingTransition(), Placement.Top, true);
        Assert.InRange(scene.BoxOf(handle).Y, 132, 134);
        Assert.Contains(":top", handle.Content.Classes);
        scene.Wait(60);
        Assert.InRange(handle.Content.EffectiveOpacity(), 0.3, 0.9);
        scene.Wait(70);
        Assert.Equal((130, 1), (scene.BoxOf(handle).Y, handle.Content.EffectiveOpacity()));

        handle.Close();
        scene.Wait(40);
        Assert.True(handle.Content.IsDrawn());
        scene.Wait(50);
        Assert.False(handle.Content.IsAttachedToVisualTree());
    }

    [AvaloniaFact]
    public void A_reference_that_leaves_closes_its_box_and_works_again_when_it_returns()
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float(new ClickInteraction());
        scene.Click(scene.Button);
        scene.Canvas.Children.Remove(scene.Button);
        Assert.Equal((false, OpenChangeReason.ReferenceRemoved), (handle.IsOpen, handle.Reason));
        scene.Click(scene.Put(scene.Button, 10, 10));
        Assert.Equal(50, scene.BoxOf(handle).Y);
    }

    [AvaloniaFact]
    public void The_window_keeps_nothing_of_a_box_whose_reference_left()
    {
        using var scene = new Scene();
        WeakReference handle = OpenAndRemove(scene);
        scene.Wait(1000);
        scene.Click(scene.Button);
        GC.Collect();
        Assert.False(handle.IsAlive);
    }

    [AvaloniaFact]
    public void Two_windows_never_affect_each_other()
    {
        using Scene first = new(), second = new();
        FloatingHandle one = first.Float(new DismissInteraction()), two = second.Float(new DismissInteraction());
        one.Open();
        two.Open();
        first.Press("Escape");
        first.Click(Scene.Nowhere);
        Assert.Equal((false, true), (one.IsOpen, two.IsOpen));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference OpenAndRemove(Scene scene)
    {
        FloatingHandle handle = scene.Float(
            new HoverInteraction(), new FocusInteraction(), new DismissInteraction(), new ListNavigation(), new Typeahead(), new FloatingFocusManager(), new FloatingBackdrop());
        handle.Reference = scene.Put(Scene.Block(), 0, 0);
        handle.Open();
        scene.Settle();
        scene.Canvas.Children.Remove(handle.Reference);
        return new WeakReference(handle);
    }
}
