using System.Net;
using System.Net.Sockets;
using System.Text;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.Media;
using Avalonia.Media.Imaging;
using Avalonia.VisualTree;
using EditorTooltips.Plugins.Presets;
using EditorTooltips.Testing;

namespace EditorTooltips.Notes.Tests;

/// <summary>
/// They are here because Svg.Skia raises SkiaSharp, and the other tests are to run on Avalonia's own.
/// </summary>
public sealed class SvgTests : IDisposable
{
    private const string Green = "<rect width='40' height='20' fill='lime'/>";
    private const string Red = "<rect id='r' width='40' height='20' fill='red'/>";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [AvaloniaFact]
    public async Task A_badge_shows_at_its_own_size_with_the_logo_inside_it()
    {
        string logo = $"<image x='20' width='20' height='20' xlink:href='{AddressOf(Svg(Red))}'/>";
        await using TestEditor editor = await OpenAsync($"‸a\n\n![badge]({AddressOf(Svg(Green + logo))})");
        Control badge = editor.Window.GetVisualDescendants().OfType<Control>()
            .Single(control => control.Classes.Contains(ImageCommands.PictureClass));

        await editor.Window.UntilAsync(() => badge.Bounds.Size == new Size(40, 20));

        Point middle = editor.Window.BoundsOf(badge).Center;
        Picture seen = Picture.Of(editor.Window);
        Assert.Equal(
            (Colors.Lime, Colors.Red), (seen.At(middle - new Point(10, 0)), seen.At(middle + new Point(10, 0))));
    }

    [AvaloniaTheory]
    [InlineData("", "<image width='40' height='20' href='@/red.svg'/>")]
    [InlineData("", "<image width='40' height='20' xlink:href=' @/red.svg'/>")]
    [InlineData("", "<image xml:base='@/' width='40' height='20' href='red.svg'/>")]
    [InlineData("", "<use href='@/red.svg#r'/>")]
    [InlineData("", "<filter id='f'><feImage href='@/red.svg'/></filter><rect width='9' height='9' filter='url(#f)'/>")]
    [InlineData("", "<rect width='1' height='1' fill='url(@/red.svg#r)' style='clip-path:URL(\"@/red.svg#r\")'/>")]
    [InlineData("", "<style>@import url(@/red.css);</style>")]

    [InlineData(
        "", "<style>@\\69mport '@/red.css'; g { mask: \\75rl(@/red.svg#r) }</style><g><path d='M0 0h1v1'/></g>")]
    [InlineData("", "<style>@font-face { font-family: f; src: url(@/f.ttf) }</style><text font-family='f'>a</text>")]
    [InlineData("", "<text><tref href='@/red.svg#r'/></text><script href='@/a.js'/>")]
    [InlineData("<?xml-stylesheet type='text/css' href='@/red.css'?>", "")]
    [InlineData("<!DOCTYPE svg SYSTEM '@/a.dtd' [<!ENTITY e SYSTEM '@/red.svg'>]>", "&e;")]
    public async Task An_svg_reads_no_file_and_makes_no_request_nor_does_one_inside_it(string prolog, string content)
    {
        File.WriteAllText(Path.Combine(_folder.FullName, "red.svg"), Svg(Red));
        File.WriteAllText(Path.Combine(_folder.FullName, "red.css"), "rect { fill: red !important }");
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        Task<Socket> visitor = server.AcceptSocketAsync();
        await using TestEditor editor = await OpenAsync("");

        foreach (string place in new[] { $"http://{server.LocalEndpoint}", new Uri(_folder.FullName).AbsoluteUri })
        {
            string svg = (prolog + Svg(Green + content)).Replace("@/", place + "/", StringComparison.Ordinal);
            foreach (string file in new[] { svg, Svg($"<image width='40' height='20' href='{AddressOf(svg)}'/>") })
            {
                // The server never answers, so a request would leave the image waiting.
                Task<Bitmap> image = editor.View.Images.LoadAsync(AddressOf(file));
                Assert.Same(image, await Task.WhenAny(image, visitor));
                editor.Window.Content = new Image { Source = await image };
                editor.Window.Settle();
                Picture seen = Picture.Of(editor.Window);
                Assert.Equal((true, false), (seen.Has(Brushes.Lime), seen.Has(Brushes.Red)));
            }
        }

        // The first visitor is the test's own, which also shows that one would have been noticed.
        using var own = new TcpClient(AddressFamily.InterNetwork);
        await own.ConnectAsync((IPEndPoint)server.LocalEndpoint);
        using Socket first = await visitor;
        Assert.Equal(own.Client.LocalEndPoint, first.RemoteEndPoint);
    }

    [AvaloniaFact]
    public async Task An_svg_that_is_damaged_or_over_a_limit_is_missing()
    {
        using var png = new MemoryStream();
        using (var large = new RenderTargetBitmap(new PixelSize(200, 200)))
            large.Save(png, PngBitmapEncoderOptions.Default);
        IEnumerable<int> levels = Enumerable.Range(1, 30);
        string doubling =
            string.Concat(levels.Select(n => $"<g id='g{n}'><use href='#g{n - 1}'/><use href='#g{n - 1}'/></g>"));
        string entities = string.Concat(levels.Select(n => $"<!ENTITY e{n} '&e{n - 1};&e{n - 1};'>"));
        string[] files =
        [
            Svg(Green)[..^3],
            Svg(Green).Replace("'40'", "'40000'", StringComparison.Ordinal),
            Svg($"<image href='data:image/png;base64,{Convert.ToBase64String(png.ToArray())}'/>"),
            Svg("<g id='a'><use href='#a'/></g>"),
            Svg("<rect id='g0' width='1' height='1'/>" + doubling),
            Svg(string.Concat(Enumerable.Repeat("<g>", 5000)) + string.Concat(Enumerable.Repeat("</g>", 5000))),
            $"<!DOCTYPE svg [<!ENTITY e0 'ha'>{entities}]>" + Svg("<text>&e30;</text>"),
        ];
        await using TestEditor editor = await OpenAsync("");
        editor.Editor.Ctx.Set(EditorSlices.ImageOptions, new ImageOptions { MaxPixels = 10_000 });

        foreach (string file in files)
            Assert.Null(await editor.View.Images.LoadAsync(AddressOf(file)));

        PixelSize allowed = (await editor.View.Images.LoadAsync("data:image/svg+xml," + Svg(Green))).PixelSize;
        Assert.InRange(allowed.Width * allowed.Height, 9_000, 10_000);
    }

    private static Task<TestEditor> OpenAsync(string marked) =>
        TestEditor.OpenAsync(marked, editor => editor.UseGfm().UseSvg(), width: 200, height: 200);

    private static string Svg(string content) =>
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='40' height='20'>"
        + content + "</svg>";

    private static string AddressOf(string svg) =>
        "data:image/svg+xml;base64," + Convert.ToBase64String(Encoding.UTF8.GetBytes(svg));
}
