using Avalonia;
using Avalonia.Headless.XUnit;
using Avalonia.Media.Imaging;
using EditorTooltips.Hosting;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.RichText;

public sealed class ImageTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [AvaloniaFact]
    public async Task An_image_that_failed_shows_once_its_file_is_there()
    {
        await using TestEditor test = await OpenAsync(_ => { });
        test.Load("![alt](late.png)\n\n‸");
        Assert.Null(await test.View.Images.LoadAsync("late.png"));

        File.Copy(Path.Combine(_folder.FullName, "a b.png"), Path.Combine(_folder.FullName, "late.png"));

        await test.Window.UntilAsync(() =>
        {
            test.Advance(1000);
            return test.RectOf("![alt](late.png)").Width == 720;
        });
        Assert.NotNull(await test.View.Images.LoadAsync("late.png"));
    }

    [AvaloniaFact]
    public async Task An_image_beside_the_document_is_scaled_to_the_column()
    {
        await using TestEditor test = await OpenAsync(_ => { });

        await test.Window.UntilAsync(() => test.RectOf("![alt](a%20b.png)").Width > 100);

        Assert.Equal(720, test.RectOf("![alt](a%20b.png)").Width);
        Assert.InRange(test.RectOf("![alt](a%20b.png)").Height, 72, 82);
    }

    [AvaloniaTheory]
    [InlineData(10, 1_000_000)]
    [InlineData(1_000_000, 99_999)]
    public async Task An_image_over_a_limit_is_missing(long bytes, long pixels)
    {
        await using TestEditor test = await OpenAsync(ctx => ctx.Set(EditorSlices.ImageOptions, new ImageOptions { MaxBytes = bytes, MaxPixels = pixels }));

        Assert.Null(await test.View.Images.LoadAsync("a%20b.png"));
        Assert.InRange(test.RectOf("![alt](a%20b.png)").Width, 15, 60);
    }

    [AvaloniaFact]
    public async Task A_remote_image_loads_only_through_a_source_that_the_application_adds()
    {
        await using TestEditor test = await OpenAsync(_ => { });
        Assert.Null(await test.View.Images.LoadAsync("https://example.invalid/a.png"));

        test.Editor.Ctx.Add(EditorSlices.ImageSources, new OneFile(Path.Combine(_folder.FullName, "a b.png")));

        Assert.Equal(new PixelSize(1000, 100), (await test.View.Images.LoadAsync("https://example.invalid/a.png")).PixelSize);
    }

    [Theory]
    [InlineData(@"\\host\share\a.png")]
    [InlineData("//host/share/a.png")]
    [InlineData("file://host/share/a.png")]
    [InlineData("%5C%5Chost/a.png")]
    public void A_network_share_is_no_local_path(string address) => Assert.Null(LocalPath.Resolve(address, _folder.FullName));

    private Task<TestEditor> OpenAsync(Action<Ctx> configure)
    {
        using (var image = new WriteableBitmap(new PixelSize(1000, 100), new Vector(96, 96)))
            image.Save(Path.Combine(_folder.FullName, "a b.png"), PngBitmapEncoderOptions.Default);
        return TestEditor.OpenAsync("![alt](a%20b.png)\n\n‸", editor => editor.UseGfm().Configure(ctx => configure(ctx.Set(EditorSlices.BasePath, _folder.FullName))));
    }

    private sealed class OneFile(string path) : IImageSource
    {
        public Task<Stream> OpenAsync(Uri address, long maxBytes, CancellationToken cancellation) => Task.FromResult<Stream>(File.OpenRead(path));
    }
}
