using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.VisualTree;
using EditorTooltips.Floating;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Toolbar;

/// <summary>Finds what floats over an editor by what a screen reader calls it.</summary>
internal static class OnScreen
{
    public static FloatingSurface Surface(this TestEditor test, string name) => test.Visible<FloatingSurface>().SingleOrDefault(surface => NameOf(surface) == name);

    public static Button Button(this TestEditor test, string name) => test.Visible<Button>().Single(button => NameOf(button) == name);

    public static string[] Buttons(this TestEditor test) => [.. test.Visible<Button>().Where(button => button is FloatingButton or FloatingToggleButton).Except(test.Visible<FloatingItem>()).Select(NameOf)];

    public static string[] Rows(this TestEditor test) => [.. test.Visible<FloatingItem>().Select(NameOf)];

    public static string[] Words(this TestEditor test) => [.. test.Visible<TextBlock>().Select(text => text.Text)];

    public static string Focused(this TestEditor test) => NameOf((Control)test.Window.FocusManager.GetFocusedElement());

    public static void Click(this TestEditor test, string name) => test.Window.Click(test.Button(name));

    public static IEnumerable<T> Visible<T>(this TestEditor test)
        where T : Control => test.Window.GetVisualDescendants().OfType<T>().Where(control => control.IsDrawn());

    public static string NameOf(Control control) => ControlAutomationPeer.CreatePeerForElement(control).GetName();
}
