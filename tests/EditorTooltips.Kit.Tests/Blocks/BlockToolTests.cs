using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.Media.Imaging;
using EditorTooltips.Hosting;
using EditorTooltips.Kit.Tests.Scenes;
using EditorTooltips.Plugins.Blocks;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Blocks;

public sealed class BlockToolTests
{
    [AvaloniaTheory]
    [InlineData(EditorMode.Live, "‸one\n\ntwo\n\nthree", "one", "three", "two\n\nthree\n\none")]
    [InlineData(EditorMode.Rich, "«one\n\ntwo»\n\nthree", "two", "three", "three\n\none\n\ntwo")]
    [InlineData(EditorMode.Rich, "‸1. one\n   - two\n2. three", "two", "three", "1. one\n2. three\n3. two")]
    public async Task The_grip_drags_its_block_or_the_selected_ones_in_one_undo_step(
        EditorMode mode, string before, string block, string target, string after)
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Control.Mode = mode;
        scene.Load(before);
        string original = scene.Text;

        scene.Window.Drag(await GripOfAsync(scene, block), scene.Rows(target)[0].BottomLeft - new Point(0, 2));

        Assert.Equal(after, scene.Text);
        scene.Window.Press("Ctrl+Z");
        Assert.Equal(original, scene.Text);
    }

    [AvaloniaFact]
    public async Task Escape_cancels_the_drag_of_a_block()
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Load("one\n\ntwo");

        scene.Window.Drag(await GripOfAsync(scene, "one"), scene.Rows("two")[0].BottomLeft, release: false);
        scene.Window.Press("Escape");
        scene.Window.Release(scene.Rows("two")[0].BottomLeft);

        Assert.Equal("one\n\ntwo", scene.Text);
        Assert.False(scene.View.IsPointerSelecting);
    }

    [AvaloniaFact]
    public async Task The_handle_stands_in_the_margin_beside_its_block_and_leaves_Escape_to_the_application()
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Load("one\n\n- a\n  - nested");
        int escapes = 0;
        scene.Window.KeyDown += (_, e) => escapes += e.Key == Key.Escape ? 1 : 0;

        Point grip = await GripOfAsync(scene, "nested");
        scene.Window.Press("Escape");

        Assert.Equal(scene.Rows("nested")[0].Center.Y, grip.Y, tolerance: 1);
        Assert.True(grip.X < scene.Rows("one")[0].Left);
        Assert.Equal((1, null), (escapes, scene.Named("Block menu")));
    }

    [AvaloniaFact]
    public async Task A_plugin_adds_a_row_to_the_menu()
    {
        IEditorPlugin stamp = EditorPlugin.Create(new PluginMeta("Stamp"), ctx =>
        {
            ctx.AddItems(new BlockMenuItem("stamp", "Stamp")
            {
                Action = view => view.Dispatch(view.State.CreateTransaction().ReplaceSelection("✓ ")),
            });
        });
        using SceneWindow scene = await SceneWindow.OpenAsync(editor => editor.Use(stamp));
        scene.Load("‸one\n\ntwo");

        scene.Window.Click(await GripOfAsync(scene, "two"));
        await scene.PressAsync("Stamp");

        Assert.Equal("one\n\n✓ two", scene.Text);
    }

    [AvaloniaTheory]
    [InlineData(EditorMode.Live)]
    [InlineData(EditorMode.Rich)]
    public async Task A_pressed_image_is_selected_and_its_corner_writes_a_width(EditorMode mode)
    {
        using SceneWindow scene = await WithImageAsync(mode);
        Assert.Equal("text\n\n«![cat](cat.png)»\n\nend", scene.Marked);
        Rect picture = scene.Window.BoundsOf(scene.Named("cat"));
        Point corner = scene.Window.BoundsOf(await scene.FindAsync("Resize image")).Center;
        Assert.True(
            ((Vector)(corner - picture.BottomRight)).Length < 2,
            $"The corner is at {corner}, and the picture at {picture}.");

        scene.Window.Drag(corner, corner - new Point(50, 0));

        Assert.Equal("text\n\n<img src=\"cat.png\" alt=\"cat\" width=\"150\">\n\nend", scene.Text);
        await scene.WaitForAsync(() => scene.Named("cat") is Control { Bounds.Width: 150 });
        Assert.Equal(new Size(150, 75), scene.Named("cat").Bounds.Size);
        await scene.FindAsync("Remove image");
        scene.Window.Press("Ctrl+Z");
        Assert.Equal("text\n\n![cat](cat.png)\n\nend", scene.Text);
    }

    [AvaloniaTheory]
    [InlineData("a <img src=cat.png alt=cat width=50px> b", 50)]
    [InlineData("- <IMG alt='cat' src='cat.png' height='20' />", 40)]
    [InlineData("[<img src=cat.png alt=cat width=\"50%\">](u)", 360)]
    [InlineData("<img src=cat.png alt=cat\n  width=99999>", 720)]
    public async Task An_img_tag_is_drawn_at_the_size_that_it_asks_for(string markdown, double width)
    {
        using SceneWindow scene = await WithImageAsync(EditorMode.Rich);

        scene.Load("‸text\n\n" + markdown);

        await scene.WaitForAsync(() => scene.Named("cat")?.Bounds.Width == width);
        Assert.Equal(new Size(width, width / 2), scene.Named("cat").Bounds.Size);
    }

    [AvaloniaTheory]
    [InlineData(EditorMode.Live)]
    [InlineData(EditorMode.Rich)]
    public async Task An_images_toolbar_changes_its_text_and_address_and_removes_it(EditorMode mode)
    {
        using SceneWindow scene = await WithImageAsync(mode);

        await scene.PressAsync("Alternative text");
        scene.Window.Type("my [cat]\n");
        Assert.Equal("text\n\n![my \\[cat\\]](cat.png)\n\nend", scene.Text);
        scene.Window.Press("Alt+F10", "Right", "Enter");
        scene.Window.Type("dog.png\n");
        Assert.Equal("text\n\n![my \\[cat\\]](dog.png)\n\nend", scene.Text);
        await scene.PressAsync("Remove image");

        Assert.Equal("text\n\n‸end", scene.Marked);
        Assert.True(scene.View.HasFocus);
    }

    private static async Task<Point> GripOfAsync(SceneWindow scene, string source)
    {
        scene.Hover(source);
        return scene.Window.BoundsOf(await scene.FindAsync("Block menu")).Center;
    }

    private static async Task<SceneWindow> WithImageAsync(EditorMode mode)
    {
        SceneWindow scene = await SceneWindow.OpenAsync();
        using (var bitmap = new RenderTargetBitmap(new PixelSize(200, 100)))
            bitmap.Save(Path.Combine(scene.Folder, "cat.png"), PngBitmapEncoderOptions.Default);
        (scene.Control.BasePath, scene.Control.Mode) = (scene.Folder, mode);
        scene.Load("‸text\n\n![cat](cat.png)\n\nend");
        await scene.WaitForAsync(() => scene.Named("cat") is Control { Bounds.Width: 200 });
        await scene.PressAsync("cat");
        return scene;
    }
}
