using Avalonia.Headless.XUnit;
using EditorTooltips.Floating;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Tests.Toolbar;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Links;

public class OptOutTests
{
    [AvaloniaTheory]
    [InlineData("Ada", 0)]
    [InlineData("top", 1)]
    public async Task A_link_that_a_plugin_opts_out_has_no_preview_by_pointer_caret_or_key(string text, int previews)
    {
        IEditorPlugin mentions = EditorPlugin.Create("mentions", ctx => ctx.SkipLinkPreview(link => link.Url == "user:1"));
        await using TestEditor test = await TestEditor.OpenAsync("‸x [Ada](user:1) [top](#)", editor => editor.Use(mentions).UseGfm().UseLinkTooltip());
        int Shown()
        {
            test.Advance(1000);
            return test.Visible<FloatingSurface>().Count(surface => surface.Classes.Contains("link-preview"));
        }

        test.Window.MoveTo(test.RectOf(text).Center);
        Assert.Equal(previews, Shown());
        test.Window.MoveTo(new Avalonia.Point(5, 500));
        test.Select(test.RangeOf(text).From + 1);
        Assert.Equal(previews, Shown());
        test.Press("Alt+F10");
        Assert.Equal(previews, Shown());
    }
}
