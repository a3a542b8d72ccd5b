using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Headless.XUnit;
using Avalonia.Media.Imaging;
using EditorTooltips.Kit.Tests.Scenes;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Blocks;

public sealed class OverlapTests
{
    [AvaloniaTheory]
    [InlineData("top\n\n«one» two\n\nend", "top", 900)]
    [InlineData("«one» two\n\nend", "end", 500)]
    [InlineData("top\n\n```js\nlet a\n```\n\n«one two three four five six seven eight nine ten» end", "let", 420)]
    [InlineData("top\n\n```js\nlet a\n```\n|a|b|\n|-|-|\n|c‸|d|", "let", 420)]
    [InlineData("top\n\n|head|b|\n|-|-|\n|c‸|d|", "head", 900)]
    [InlineData("top\n\n|head|b|\n|-|-|\n|c‸|d|", "head", 500)]
    [InlineData("top\n\n|head|b|\n|-|-|\n|«![cat](cat.png)»|d|", "head", 900)]
    [InlineData("«![cat](cat.png)»\n\nend", "end", 500)]
    [InlineData("top\n\n[«![cat](cat.png)»](https://a.test)", "![cat](cat.png)", 900)]
    public async Task No_two_floating_surfaces_overlap(string marked, string hovered, double width)
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        using (var bitmap = new RenderTargetBitmap(new PixelSize(60, 20)))
            bitmap.Save(Path.Combine(scene.Folder, "cat.png"), PngBitmapEncoderOptions.Default);
        (scene.Control.BasePath, scene.Control.Mode, scene.Window.Width) = (scene.Folder, EditorMode.Rich, width);
        scene.Load(marked);
        await scene.WaitForAsync(() => scene.Named("cat") is null or Control { Bounds.Width: 60 });

        scene.Hover(hovered);
        scene.Wait(600);
        scene.Wait(600);

        Rect[] surfaces = [.. OverlayLayer.GetOverlayLayer(scene.Control).Children.SelectMany(Floats).Select(scene.Window.BoundsOf)];
        Assert.True(surfaces.Length > 1, $"Only these show: {scene.Names}");
        Assert.Empty(
            from first in surfaces.Index()
            from second in surfaces.Skip(first.Index + 1)
            where first.Item.Intersects(second)
            select (first.Item, second));
    }

    private static IEnumerable<Control> Floats(Control control) => control switch
    {
        { IsVisible: false } => [],
        Panel { Classes.Count: 0 } layer => layer.Children.SelectMany(Floats),
        _ => [control],
    };
}
