using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.Media;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tests.Toolbar;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Tooltips;

public sealed class RandomSessionTests
{
    private const string Block = "# Title\n\nSome **bold** and a [link](#title) or ![image](none.png) or note[^n].\n\n- [item](a.md)\n- \n\n| a | b |\n|---|---|\n| [c](#x) | d |\n\n";

    private static readonly string[] Keys =
        ["Shift+Right", "Shift+Down", "Ctrl+Shift+Left", "Down", "Up", "Right", "End", "Enter", "Escape", "Back", "Alt+F10", "Ctrl+K", "Ctrl+B", "Ctrl+Z", "Ctrl+A", "Space", "Alt+Enter"];

    [AvaloniaTheory]
    [InlineData(1, 700, FlowDirection.LeftToRight)]
    [InlineData(2, 260, FlowDirection.LeftToRight)]
    [InlineData(3, 500, FlowDirection.RightToLeft)]
    public async Task Whatever_a_person_does_one_surface_shows_at_most_inside_the_window_and_the_focus_is_kept(int seed, double width, FlowDirection flow)
    {
        var random = new Random(seed);
        await using var test = await TestEditor.OpenAsync("", editor => editor.UseGfm().UseToolbar().UseLinkTooltip().UseSlashMenu(), width, height: 400);
        test.Window.FlowDirection = flow;
        HashSet<string> seen = [];
        List<string> steps = [];
        for (int step = 0; step < 200; step++)
        {
            if (step % 40 == 0)
                test.Load(Block + Block + "[^n]: Note");
            steps.Add(Act(test, random));
            test.Advance(random.Next(3) * 200);

            FloatingSurface[] shown = [.. test.Visible<FloatingSurface>()];
            string[] main = [.. shown.Select(OnScreen.NameOf).Where(name => name is "Formatting" or "Blocks" or "Link" or "Edit link")];
            seen.UnionWith(main);
            string story = $"Step {step}: {string.Join(", ", steps.TakeLast(8))}";
            Assert.True(main.Length <= 1, $"{string.Join(" and ", main)} show together. {story}");
            Assert.True(shown.All(surface => new Rect(test.Window.ClientSize).Inflate(1).Contains(test.Window.BoundsOf(surface))), $"A surface is cut. {story}");
            Assert.True(test.Window.FocusManager.GetFocusedElement() is Control { IsEffectivelyVisible: true }, $"The focus is lost. {story}");
        }

        Assert.Equal(4, seen.Count);
    }

    private static string Act(TestEditor test, Random random)
    {
        Point Anywhere() => new(random.Next((int)test.Window.Width), random.Next(400));
        Button[] buttons = [.. test.Visible<Button>().Where(button => button is FloatingButton or FloatingToggleButton)];
        switch (random.Next(14))
        {
            case 0:
                test.Window.Drag(Anywhere(), Anywhere());
                return "drag";
            case 1:
                test.Window.MoveTo(Anywhere());
                return "move";
            case 2:
                test.Window.Wheel(Anywhere(), random.Next(-2, 3));
                return "wheel";
            case 3:
                test.Press("End");
                test.Type("\n/");
                return "slash";
            case 4:
                test.Type(random.GetString("#ta.", 1));
                return "type";
            case 5 when test.Text.IndexOf("](", StringComparison.Ordinal) is > 0 and var link:
                test.View.Dispatch(test.View.State.CreateTransaction().Select(link).ScrollIntoView());
                return "into a link";
            case 6 or 7 when buttons.Length > 0:
                Button button = buttons[random.Next(buttons.Length)];
                test.Window.Click(button);
                return $"click {OnScreen.NameOf(button)}";
            default:
                string key = Keys[random.Next(Keys.Length)];
                test.Press(key);
                return key;
        }
    }
}
