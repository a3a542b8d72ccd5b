using Avalonia.Headless;
using Avalonia.Media;

namespace EditorTooltips.Floating.Tests;

public sealed class AutoUpdateTests
{
    private static readonly AutoUpdateOptions None = new() { AncestorScroll = false, AncestorResize = false, ElementResize = false, LayoutShift = false };

    [AvaloniaTheory]
    [InlineData("scroll")]
    [InlineData("ancestor")]
    [InlineData("element")]
    [InlineData("shift")]
    [InlineData("frame")]
    public void Each_kind_of_change_updates_only_under_its_flag(string kind)
    {
        using var scene = new Scene();
        Border reference = Scene.Block(), box = scene.Put(Scene.Block(), 0, 300);
        var scroller = scene.Put(new ScrollViewer { Width = 200, Height = 200, Content = new Canvas { Height = 900, Children = { reference } } }, 0, 0);
        (AutoUpdateOptions flag, Action change) = kind switch
        {
            "scroll" => (None with { AncestorScroll = true }, () => scene.Wheel(new Point(100, 100), 1)),
            "ancestor" => (None with { AncestorResize = true }, () => scroller.Height += 10),
            "element" => (None with { ElementResize = true }, () => reference.Width += 10),
            "shift" => (None with { LayoutShift = true }, () => reference.Margin += new Thickness(5)),
            _ => (None with { EveryFrame = true }, (Action)(() => reference.RenderTransform = new TranslateTransform(5, 5))),
        };
        int with = 0, without = 0;
        IDisposable watch = AutoUpdate.Start(reference, box, () => with++, flag);
        using IDisposable other = AutoUpdate.Start(reference, box, () => without++, None);

        Change();
        Assert.Equal((2, 1), (with, without));
        watch.Dispose();
        Change();
        Assert.Equal(2, with);

        void Change()
        {
            change();
            scene.Settle();
            AvaloniaHeadlessPlatform.ForceRenderTimerTick();
            scene.Settle();
        }
    }

    [AvaloniaFact]
    public void Nothing_is_computed_while_idle_or_for_an_unrelated_layout()
    {
        using var scene = new Scene();
        FloatingHandle handle = scene.Float();
        handle.Open();
        scene.Settle();
        int positions = 0;
        handle.Positioned += (_, _) => positions++;
        scene.Wait(5000);
        scene.Put(Scene.Block(), 0, 0);
        Assert.Equal(0, positions);
    }

    [AvaloniaFact]
    public void A_box_follows_in_the_layout_that_scrolled_and_hides_with_its_reference()
    {
        using var scene = new Scene();
        Border reference = Scene.Block();
        var scroller = scene.Put(new ScrollViewer { Width = 200, Height = 200, Content = new Canvas { Height = 900, Children = { reference } } }, 100, 100);
        var handle = new FloatingHandle { Reference = reference, Content = Scene.Block(), Middleware = [Middleware.Hide()], IsOpen = true };
        scroller.Offset = new Vector(0, 10);
        scene.UpdateLayout();
        Assert.Equal(110, scene.BoundsOf(handle.Content).Y);

        scene.Wheel(new Point(250, 250), 1);
        Assert.False(handle.Content.IsDrawn());
        scene.Wheel(new Point(250, 250), -1);
        Assert.True(handle.Content.IsDrawn());
    }
}
