using Avalonia;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.Input.Platform;
using Avalonia.Input.Raw;
using Avalonia.Platform.Storage;
using EditorTooltips.Kit.Tests.Scenes;
using EditorTooltips.Plugins.Paste;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Paste;

public sealed class PictureTests
{
    private readonly SlowStore _store = new();

    [AvaloniaFact]
    public async Task A_slow_picture_keeps_its_place_while_typing_goes_on()
    {
        using SceneWindow scene = await PasteIntoAsync("one ‸");
        await scene.FindAsync(PasteWords.AddingPicture.Light);
        scene.Window.Type(" two");
        scene.Window.Press("Home");
        scene.Window.Type("zero ");

        _store.Answer.SetResult("a b.png");
        await scene.WaitForAsync(() => scene.Text.Contains('!', StringComparison.Ordinal));

        Assert.Equal("zero ‸one ![](<a b.png>) two", scene.Marked);
        Assert.Null(scene.Named(PasteWords.AddingPicture.Light));
        scene.Window.Press("Ctrl+Z");
        Assert.Equal("zero one  two", scene.Text);
    }

    [AvaloniaFact]
    public async Task A_failure_says_why_and_leaves_even_the_selected_text()
    {
        using SceneWindow scene = await PasteIntoAsync("«keep»");

        _store.Answer.SetException(new IOException("The server is full."));

        await scene.FindAsync("The picture could not be added: The server is full.");
        Assert.Equal("«keep»", scene.Marked);
        Assert.Null(scene.Named(PasteWords.AddingPicture.Light));
        Assert.False(scene.View.Commands.CanExecute(CoreCommands.Undo));
    }

    [AvaloniaFact]
    public async Task Another_document_cancels_the_picture()
    {
        using SceneWindow scene = await PasteIntoAsync("old‸");

        scene.Control.Markdown = "new";
        _store.Answer.SetResult("a.png");
        scene.Wait(0);

        Assert.True(_store.Cancellation.IsCancellationRequested);
        Assert.Equal("new", scene.Text);
    }

    [AvaloniaTheory]
    [InlineData(null, "Pictures cannot be added here.")]

    [InlineData(
        "../outside",
        "The picture could not be added: The image folder '../outside' is not under the document's folder.")]
    public async Task Without_a_folder_to_write_in_a_message_says_so(string? folder, string message)
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        (scene.Control.BasePath, scene.Control.ImageFolder) = (scene.Folder, folder);

        await PastePictureAsync(scene);

        await scene.FindAsync(message);
        Assert.Equal("", scene.Text);
    }

    [AvaloniaFact]
    public async Task Dropped_pictures_are_copied_without_overwriting_and_other_files_are_linked()
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        string notes = Directory.CreateDirectory(Path.Combine(scene.Folder, "notes", "assets")).Parent.FullName;
        (scene.Control.BasePath, scene.Control.ImageFolder) = (notes, "assets");
        File.WriteAllText(Path.Combine(notes, "assets", "my-cat.png"), "old");
        var data = new DataTransfer();
        foreach (string name in new[] { "my cat.png", "plan #1 [x].pdf" })
        {
            File.WriteAllText(Path.Combine(scene.Folder, name), "new");
            data.Add(
                DataTransferItem.CreateFile(
                    await scene.Window.StorageProvider.TryGetFileFromPathAsync(Path.Combine(scene.Folder, name))));
        }

        scene.Load("‸one two");
        Point point = scene.StartOf("two");
        scene.Window.DragDrop(point, RawDragEventType.DragEnter, data, DragDropEffects.Copy);
        scene.Window.DragDrop(point, RawDragEventType.Drop, data, DragDropEffects.Copy);
        await scene.WaitForAsync(() => scene.Text != "one two");

        Assert.Equal(
            @"one ![my cat](assets/my-cat-2.png) [plan #1 \[x\].pdf](../plan%20%231%20[x].pdf)two", scene.Text);
        Assert.Equal("old", File.ReadAllText(Path.Combine(notes, "assets", "my-cat.png")));
        Assert.Equal("new", File.ReadAllText(Path.Combine(notes, "assets", "my-cat-2.png")));
        Assert.False(scene.View.IsPointerSelecting);
    }

    [AvaloniaTheory]
    [InlineData("‸one", "ne", 0, "oXne")]
    [InlineData("«one»", "ne", 0, "oXne")]
    [InlineData("o‸ne", "ne", 0, "oXne")]
    [InlineData("‸one", "one", 300, "oneX")]
    [InlineData("‸a\n\n```\none\n```", "one", 300, "a\n\n```\noneX\n```")]
    public async Task A_drop_is_taken_whatever_is_drawn_under_it(string before, string text, int further, string after)
    {
        using SceneWindow scene = await SceneWindow.OpenAsync();
        scene.Load(before);
        var data = new DataTransfer();
        data.Add(DataTransferItem.CreateText("X"));
        Point point = scene.StartOf(text) + new Point(further, 0);

        scene.Window.DragDrop(point, RawDragEventType.DragEnter, data, DragDropEffects.Copy);
        scene.Window.DragDrop(point, RawDragEventType.Drop, data, DragDropEffects.Copy);

        Assert.Equal(after, scene.Text);
    }

    [AvaloniaFact]
    public async Task A_picture_inside_pasted_html_goes_to_the_store()
    {
        using SceneWindow scene =
            await SceneWindow.OpenAsync(editor => editor.UsePaste(new PasteOptions { ImageStore = _store }));
        _store.Answer.SetResult("stored.gif");

        await new SceneActions(scene).PasteAsync(null, "<p>a <img alt='b' src='data:image/gif;base64,R0lG'></p>");

        Assert.Equal("a ![b](stored.gif)", scene.Text);
        Assert.Equal(("image.gif", 3), (_store.Picture.FileName, _store.Picture.Bytes.Length));
    }

    private static async Task PastePictureAsync(SceneWindow scene)
    {
        await scene.Window.Clipboard.SetBitmapAsync(scene.Window.CaptureRenderedFrame());
        scene.Window.Press("Ctrl+V");
    }

    private async Task<SceneWindow> PasteIntoAsync(string marked)
    {
        SceneWindow scene =
            await SceneWindow.OpenAsync(editor => editor.UsePaste(new PasteOptions { ImageStore = _store }));
        scene.Load(marked);
        await PastePictureAsync(scene);
        return scene;
    }

    private sealed class SlowStore : IImageStore
    {
        public TaskCompletionSource<string> Answer { get; } = new();

        public PastedPicture Picture { get; private set; }

        public CancellationToken Cancellation { get; private set; }

        public Task<string> SaveAsync(PastedPicture picture, CancellationToken cancellation)
        {
            (Picture, Cancellation) = (picture, cancellation);
            return Answer.Task;
        }
    }
}
