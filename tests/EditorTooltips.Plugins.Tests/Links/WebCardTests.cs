using System.IO.Compression;
using System.Net;
using System.Text;
using EditorTooltips.Plugins.Links;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;

namespace EditorTooltips.Plugins.Tests.Links;

public sealed class WebCardTests : IDisposable
{
    private static readonly TimeSpan Ample = TimeSpan.FromSeconds(30);

    private readonly Site _site = new();
    private readonly FakeTimeProvider _clock = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("<title>T</title><meta name=twitter:title content=W><meta property='og:title' content='O &amp; <b>G</b>'>", "O & <b>G</b>")]
    [InlineData("<title>T</title><meta name=twitter:title content=W><meta property=og:title content=''>", "W")]
    [InlineData("<script>'<title>S</title>'</script><!--<title>C</title>--><svg><title>P</title></svg><TITLE> a\n <i>b\u202E</TITLE>", "a <i>b")]
    [InlineData("<p>Nothing", null)]
    public async Task The_title_is_from_Open_Graph_then_Twitter_then_the_title_tag(string html, string? title)
    {
        _site.Page("/", html);
        Assert.Equal(title, (await GetAsync("http://a.test/"))?.Title);
    }

    [Fact]
    public async Task Five_redirects_are_followed_without_cookies_or_credentials_and_the_image_is_relative_to_the_last()
    {
        for (int hop = 0; hop < 6; hop++)
            _site.Redirect($"/{hop}", hop < 5 ? $"/{hop + 1}" : "http://b.test/deep/page");
        _site.Page("/deep/page", "<meta property=og:image content=p.png><meta name=description content=D><meta property=og:site_name content=S>");
        Assert.Equal(new LinkCard { Description = "D", Site = "S", Image = "http://b.test/deep/p.png" }, await GetAsync("http://user:secret@a.test/1"));
        Assert.Null(await GetAsync("http://a.test/0"));
        Assert.DoesNotContain(_site.Requests, request => request.Contains("Cookie") || request.Contains("Authorization"));
    }

    [Fact]
    public async Task A_page_cannot_point_at_a_local_file()
    {
        _site.Page("/", "<title>T</title><meta property=og:image content=file:///tmp/a.png>");
        _site.Redirect("/away", "file:///tmp/a.html");
        Assert.Null((await GetAsync("http://a.test/")).Image);
        Assert.Null(await GetAsync("http://a.test/away"));
    }

    [Theory]
    [InlineData("utf-8", true, "; charset=windows-1251", "<meta charset=shift_jis>", "Привет")]
    [InlineData("utf-16", true, "", "", "Привет")]
    [InlineData("windows-1251", false, "; charset=\"Windows-1251\"", "<meta charset=shift_jis>", "Привет")]
    [InlineData("shift_jis", false, "", "<meta charset=Shift_JIS>", "日本語")]
    [InlineData("windows-1251", false, "; charset=nonsense", "<meta http-equiv=Content-Type content='text/html; charset=windows-1251'>", "Привет")]
    [InlineData("utf-8", false, "", "", "Grüße")]
    public async Task It_decodes_by_mark_then_header_then_meta(string name, bool marked, string header, string meta, string title)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        _site.Serve("/", encoding.GetBytes($"{(marked ? "\uFEFF" : "")}<title>{title}</title>{meta}"), "Content-Type: text/html" + header);
        Assert.Equal(title, (await GetAsync("http://a.test/")).Title);
    }

    [Fact]
    public async Task It_finds_tags_400_KB_in_and_stops_at_1_MB_after_decompression()
    {
        var packed = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(packed, CompressionLevel.Fastest)))
            writer.Write($"{string.Concat(Enumerable.Repeat("<div>", 82_000))}<meta property=og:title content=Found>{new string(' ', 700_000)}<meta name=description content=Beyond>");
        _site.Serve("/", packed.ToArray(), "Content-Type: text/html\r\nContent-Encoding: gzip");
        Assert.Equal(new LinkCard { Title = "Found" }, await GetAsync("http://a.test/"));
    }

    [Fact]
    public async Task What_is_not_HTML_is_skipped_without_waiting_for_its_body()
    {
        _site.Stall("/", "application/zip");
        Assert.Null(await GetAsync("http://a.test/"));
    }

    [Fact]
    public async Task Any_failure_gives_no_card()
    {
        _site.Answers["/noise"] = "noise\r\n\r\n"u8.ToArray();
        _site.Serve("/gzip", [1, 2, 3, 4, 5], "Content-Type: text/html\r\nContent-Encoding: gzip");
        _site.Serve("/brotli", [255, 255, 3, 4, 5], "Content-Type: text/html\r\nContent-Encoding: br");
        foreach (string path in new[] { "missing", "noise", "gzip", "brotli" })
            Assert.Null(await GetAsync($"http://a.test/{path}"));
    }

    [Fact]
    public async Task It_gives_up_after_five_seconds()
    {
        _site.Stall("/");
        Task<LinkCard> card = GetAsync("http://a.test/");
        await _site.Asked.Task.WaitAsync(Ample, Token);
        _clock.Advance(TimeSpan.FromSeconds(4.9));
        Assert.False(card.IsCompleted);
        _clock.Advance(TimeSpan.FromSeconds(0.1));
        Assert.Null(await card);
    }

    [Fact]
    public async Task Callers_share_a_request_which_ends_with_the_last_of_them()
    {
        _site.Stall("/");
        using var source = new WebCardSource(_site.Network, _clock);
        using CancellationTokenSource first = new(), second = new();
        Task one = source.GetCardAsync(new("http://a.test/#x"), first.Token).AsTask(), two = source.GetCardAsync(new("http://a.test/#y"), second.Token).AsTask();
        await _site.Asked.Task.WaitAsync(Ample, Token);
        await first.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => one);
        Assert.False(two.IsCompleted);
        await second.CancelAsync();
        await _site.HungUp.Task.WaitAsync(Ample, Token);
        Assert.Single(_site.Requests);
    }

    [Fact]
    public async Task The_cache_keeps_the_latest_pages_only()
    {
        using var source = new WebCardSource(_site.Network, _clock);
        for (int page = 0; page <= 128; page++)
            _site.Page($"/{page}", "<title>T</title>");
        foreach (int page in Enumerable.Range(0, 129).Concat([128, 1, 0]))
            await source.GetCardAsync(new($"http://a.test/{page}"), Token);
        Assert.Equal(130, _site.Requests.Count);
    }

    [Theory]
    [InlineData("127.0.0.1 127.9.9.9 0.0.0.0 10.1.2.3 172.16.0.1 172.31.255.255 192.168.0.1 169.254.1.1 100.64.0.1 224.0.0.1 255.255.255.255", false)]
    [InlineData(":: ::1 fe80::1 fc00::1 fd12::1 ff02::1 ::ffff:10.0.0.1 ::10.0.0.1 64:ff9b::7f00:1 2002:c0a8:1::1 2001::1", false)]
    [InlineData("11.22.33.44 172.15.0.1 172.32.0.1 100.128.0.1 2a00::1 ::ffff:11.22.33.44 64:ff9b::b16:212c", true)]
    public void The_rule_tells_public_addresses_from_the_rest(string addresses, bool isPublic) =>
        Assert.All(addresses.Split(' '), address => Assert.Equal(isPublic, AddressRule.IsPublic(IPAddress.Parse(address))));

    [Theory]
    [InlineData("inside.test")]
    [InlineData("127.0.0.1")]
    [InlineData("2130706433")]
    [InlineData("[::ffff:127.0.0.1]")]
    public async Task A_private_address_is_refused_at_every_hop(string host)
    {
        string address = $"http://{host}:{_site.Port}/";
        _site.Names["inside.test"] = "192.168.0.1";
        _site.Page("/", "<title>Secret</title>");
        _site.Redirect("/go", address);
        Assert.Null(await GetAsync(address));
        Assert.Null(await GetAsync("http://a.test/go"));
        Assert.Equal([Site.PublicAddress], _site.Connections);
    }

    [Fact]
    public async Task Of_a_name_with_both_kinds_of_address_only_the_public_one_is_used()
    {
        _site.Names["a.test"] = $"10.0.0.1 {Site.PublicAddress}";
        _site.Page("/", "<title>T</title>");
        Assert.NotNull(await GetAsync("http://a.test/"));
        Assert.Equal([Site.PublicAddress], _site.Connections);
    }

    [Fact]
    public async Task Over_real_TCP_loopback_is_reached_only_if_the_application_allows_it()
    {
        _site.Page("/", "<title>Local</title>");
        string address = $"http://127.0.0.1:{_site.Port}/";
        Assert.Null(await GetAsync(address, new LinkNetwork { Proxy = null }));
        Assert.Empty(_site.Requests);
        Assert.Equal("Local", (await GetAsync(address, new LinkNetwork { Proxy = null, AllowPrivateAddresses = true })).Title);
    }

    [Fact]
    public async Task Behind_a_private_proxy_the_resolved_target_is_checked()
    {
        LinkNetwork network = _site.Network with { Proxy = new WebProxy($"http://127.0.0.1:{_site.Port}") };
        _site.Names["inside.test"] = $"{Site.PublicAddress} 10.0.0.1";
        _site.Page("http://a.test/", "<title>Outside</title>");
        _site.Page("http://inside.test/", "<title>Secret</title>");
        Assert.Equal("Outside", (await GetAsync("http://a.test/", network)).Title);
        Assert.Null(await GetAsync("http://inside.test/", network));
        Assert.Equal(["127.0.0.1"], _site.Connections);
    }

    [Fact]
    public async Task A_silent_address_holds_the_next_back_for_a_quarter_of_a_second_and_is_then_given_up()
    {
        _site.Names["a.test"] = $"2a00::1 2a00::2 {Site.PublicAddress}";
        _site.Page("/", "<title>T</title>");
        TaskCompletionSource tried = new(TaskCreationOptions.RunContinuationsAsynchronously);
        TaskCompletionSource<Stream> silence = new();
        LinkNetwork network = _site.Network with
        {
            Connect = (asked, cancellation) =>
            {
                if (asked.Address.ToString() == Site.PublicAddress)
                    return _site.Network.Connect(asked, cancellation);
                cancellation.Register(() => silence.TrySetCanceled(cancellation));
                tried.TrySetResult();
                return new(silence.Task);
            },
        };

        Task<LinkCard> card = GetAsync("http://a.test/", network);
        await tried.Task.WaitAsync(Ample, Token);
        _clock.Advance(TimeSpan.FromMilliseconds(250));

        Assert.Equal("T", (await card).Title);
        Assert.True(silence.Task.IsCanceled);
    }

    [Theory]
    [InlineData("http", null)]
    [InlineData("https", "T")]
    public async Task A_redirect_from_HTTPS_is_followed_only_to_HTTPS(string scheme, string? title)
    {
        _site.Redirect("/", $"{scheme}://a.test/page");
        _site.Page("/page", "<title>T</title>");
        LinkNetwork network = _site.Network with { ConfigureClient = client => client.AddHttpMessageHandler(() => new WithoutTls()) };

        Assert.Equal(title, (await GetAsync("https://a.test/", network))?.Title);
        Assert.Equal(title is null ? 1 : 2, _site.Requests.Count);
    }

    public void Dispose() => _site.Dispose();

    private async Task<LinkCard> GetAsync(string address, LinkNetwork network = null)
    {
        using var source = new WebCardSource(network ?? _site.Network, _clock);
        return await source.GetCardAsync(new LinkRequest(address), Token).AsTask().WaitAsync(Ample, Token);
    }

    /// <summary>The test's server has no certificate, so it gets HTTPS requests in the clear.</summary>
    private sealed class WithoutTls : DelegatingHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            request.RequestUri = new UriBuilder(request.RequestUri) { Scheme = "http", Port = 80 }.Uri;
            return base.SendAsync(request, cancellationToken);
        }
    }
}
