using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using EditorTooltips.Plugins.Links;
using EditorTooltips.Plugins.Tests.Toolbar;
using EditorTooltips.Testing;
using Microsoft.Extensions.DependencyInjection;

namespace EditorTooltips.Plugins.Tests.Links;

public sealed class CardTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();
    private readonly Site _site = new();

    [AvaloniaTheory]
    [InlineData("#set-up", "Set up|First this. Then that.")]
    [InlineData("#nowhere", "There is no such heading.")]
    [InlineData("other%20file.md", "Other|Its first lines. Part More.")]
    [InlineData("other%20file.md#part", "Part|More.")]
    [InlineData("other%20file.md#gone", "Other|There is no such heading.")]
    [InlineData("long.md#late", "long.md|Early.")]
    [InlineData("missing.md", "There is no such file.")]
    public async Task A_card_says_where_a_link_leads_offline(string address, string lines)
    {
        File.WriteAllText(Path.Combine(_folder.FullName, "other file.md"), "---\na: b\n---\n# Other\n\nIts *first* lines.\n\n## Part\n\nMore.", System.Text.Encoding.Unicode);
        File.WriteAllText(Path.Combine(_folder.FullName, "long.md"), "Early." + new string('\n', 64 * 1024) + "# Late");
        await using var test = await LinkScene.OpenAsync($"a [link]({address})\n\n## Set *up*\n\nFirst **this**.\n\n- Then that.\n\n| a |\n|-|\n| b |\n\n## Next\n\nNot this.", folder: _folder.FullName);
        test.Hover("link");
        await test.UntilAsync(() => test.Words().Length > 1);
        Assert.Equal(lines.Split('|'), test.Words()[1..]);
    }

    [AvaloniaTheory]
    [InlineData("pipe.md")]
    [InlineData("shortcut.md")]
    [InlineData("folder.md")]
    public async Task What_is_not_a_regular_file_is_not_read(string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows keeps no pipes in folders.");
        string pipe = Path.Combine(_folder.FullName, "pipe.md");
        using (var making = System.Diagnostics.Process.Start("mkfifo", [pipe]))
            await making.WaitForExitAsync();
        File.CreateSymbolicLink(Path.Combine(_folder.FullName, "shortcut.md"), pipe);
        _folder.CreateSubdirectory("folder.md");
        Assert.Null(await Task.Run(() => LocalPath.OpenRegularFile(Path.Combine(_folder.FullName, name))).WaitAsync(TimeSpan.FromSeconds(15)));
    }

    [AvaloniaTheory]
    [InlineData("//share/notes.md")]
    [InlineData(@"\\share\notes.md")]
    [InlineData(@"/\share/notes.md")]
    [InlineData("%5C%5Cshare%5Cnotes.md")]
    [InlineData("file://share/notes.md")]
    [InlineData(@"\%3F%3F\UNC\share\notes.md")]
    public void An_address_on_a_network_share_names_no_file(string address) => Assert.Null(LocalPath.Resolve(address, _folder.FullName));

    [AvaloniaFact]
    public async Task A_footnote_shows_its_text_and_an_image_a_thumbnail()
    {
        File.WriteAllBytes(Path.Combine(_folder.FullName, "p.png"), LinkScene.Picture(50));
        await using var test = await LinkScene.OpenAsync("a [link](p.png) b[^n]\n\n[^n]: The *note*.", folder: _folder.FullName);
        test.Hover("[^n]");
        Assert.Equal(["Footnote n", "The note."], test.Words());
        test.Hover("link");
        await test.UntilAsync(() => test.Visible<Image>().Any());
        Assert.Equal(["p.png"], test.Words());
    }

    [AvaloniaFact]
    public async Task Sources_are_tried_in_order_past_one_that_throws()
    {
        var services = new ServiceCollection();
        services.AddSingleton<ILinkCardSource>(new Source(_ => throw new FormatException()));
        services.AddSingleton<ILinkCardSource, TicketCards>();
        await using ServiceProvider provider = services.BuildServiceProvider();
        await using var test = await LinkScene.OpenAsync("a [link](ticket:12)", new() { CardSources = [new Source(_ => Task.FromResult(new LinkCard { Title = "Later" }))] }, services: provider);
        test.Hover("link");
        Assert.Equal(["ticket:12", "Ticket 12"], test.Words());
        Assert.IsType<FormatException>(Assert.Single(test.TakeFailures()).InnerException);
    }

    [AvaloniaFact]
    public async Task A_card_fills_in_without_moving_the_buttons_wherever_the_link_is()
    {
        TaskCompletionSource<LinkCard> answer = null;
        await using var test = await LinkScene.OpenAsync("", new() { CardSources = [new Source(_ => (answer = new()).Task)] });
        foreach (int lines in new[] { 0, 9, 11, 12, 13 })
        {
            test.Load(string.Concat(Enumerable.Repeat("text\n\n", lines)) + "a [link](x)");
            test.Window.MoveTo(new Point(790, 5));
            test.Hover("link");
            Rect before = test.Window.BoundsOf(test.Button("Open"));
            answer.SetResult(new LinkCard { Site = "Site", Title = new string('W', 300), Description = string.Concat(Enumerable.Repeat("long ", 200)) });
            await test.UntilAsync(() => test.Words().Contains("Site"));
            Assert.Equal(before, test.Window.BoundsOf(test.Button("Open")));
            Assert.True(new Rect(test.Window.ClientSize).Contains(test.Window.BoundsOf(test.Surface("Link"))));
        }
    }

    [AvaloniaFact]
    public async Task The_web_is_asked_only_once_the_application_has_switched_it_on_and_each_switch_is_its_own()
    {
        _site.Page("/page", "<title><b>Plain</b></title><meta property=og:image content=card.png>");
        _site.Serve("/card.png", LinkScene.Picture(50), "Content-Type: image/png");
        _site.Serve("/inline.png", LinkScene.Picture(333), "Content-Type: image/png");
        await using var test = await LinkScene.OpenAsync("a [link](http://a.test/page) ![i](http://a.test/inline.png)", new() { Network = _site.Network });
        test.Hover("link");
        Assert.Null(await test.View.Images.LoadAsync("http://a.test/inline.png"));
        Assert.Empty(_site.Connections);
        test.Press("Escape");
        test.Window.MoveTo(new Point(700, 500));

        Editor editor = test.Editor;
        editor.Ctx.Update(LinkPlugin.Options, options => options with { WebCards = true });
        test.Hover("link");
        await test.UntilAsync(() => test.Visible<Image>().Any());
        Assert.Equal(["http://a.test/page", "<b>Plain</b>"], test.Words());
        Assert.Equal(2, _site.Requests.Count);

        editor.Ctx.Update(LinkPlugin.Options, options => options with { WebCards = false, RemoteImages = true });
        await test.UntilAsync(() => test.RectOf("![i](http://a.test/inline.png)").Width == 333);
        Assert.Equal(3, _site.Requests.Count);
    }

    [AvaloniaFact]
    public async Task Remote_images_obey_the_address_rule_and_the_image_limits()
    {
        _site.Names["inside.test"] = "10.0.0.1";
        _site.Serve("/p.png", LinkScene.Picture(50), "Content-Type: image/png");
        _site.Redirect("/in", "http://inside.test/p.png");
        _site.Redirect("/out", "/p.png");
        await using var test = await LinkScene.OpenAsync("", new() { Network = _site.Network, RemoteImages = true });
        Assert.NotNull(await test.View.Images.LoadAsync("http://a.test/out"));
        Assert.Null(await test.View.Images.LoadAsync("http://a.test/in"));
        test.Editor.Ctx.Set(EditorSlices.ImageOptions, new ImageOptions { MaxBytes = 20 });
        Assert.Null(await test.View.Images.LoadAsync("http://a.test/p.png"));
        Assert.DoesNotContain("10.0.0.1", _site.Connections);
    }

    [AvaloniaFact]
    public async Task Hiding_cancels_the_request()
    {
        _site.Stall("/");
        await using var test = await LinkScene.OpenAsync("a [link](http://a.test/)", new() { Network = _site.Network, WebCards = true });
        test.Hover("link");
        await _site.Asked.Task.WaitAsync(TimeSpan.FromSeconds(15));
        Assert.Equal(["http://a.test/"], test.Words());
        test.Press("Escape");
        await _site.HungUp.Task.WaitAsync(TimeSpan.FromSeconds(15));
    }

    public void Dispose()
    {
        _site.Dispose();
        _folder.Delete(recursive: true);
    }

    private sealed class TicketCards : ILinkCardSource
    {
        public ValueTask<LinkCard?> GetCardAsync(LinkRequest request, CancellationToken cancellation) =>
            new(request.Address.Split(':') is ["ticket", var number] ? new LinkCard { Title = $"Ticket {number}" } : null);
    }

    private sealed class Source(Func<LinkRequest, Task<LinkCard>> find) : ILinkCardSource
    {
        public ValueTask<LinkCard> GetCardAsync(LinkRequest request, CancellationToken cancellation) => new(find(request));
    }
}
