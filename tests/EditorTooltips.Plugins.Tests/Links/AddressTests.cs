using EditorTooltips.Plugins.Links;

namespace EditorTooltips.Plugins.Tests.Links;

public sealed class AddressTests
{
    [Theory]
    [InlineData("https://", "example.com/a example.com www.example.de/a.pdf example.com/a.md example.com:8080/x localhost:3000 bücher.de 192.0.2.1/a example.com/@me example.com?a@b.org")]
    [InlineData("mailto:", "a@b.org first.last+tag@mail.example.com a@b.org?subject=x")]
    [InlineData("", "notes.md NOTES.MD#intro ../a ./a.com /a #intro a/b word photo.JPG logo@2x.png my.notes/a.md v1.2/a http://a.b tel:123 mailto:a@b.org //a.com")]
    public void What_is_typed_is_completed_by_its_kind(string prefix, string addresses) =>
        Assert.All(addresses.Split(' '), typed => Assert.Equal(prefix + typed, LinkAddress.Complete($" {typed} ")));

    [Fact]
    public void A_file_that_exists_is_a_path_whatever_it_looks_like() =>
        Assert.Equal("EditorTooltips.sln", LinkAddress.Complete("EditorTooltips.sln", Testing.Repository.Root));

    [Theory]
    [InlineData("https://example.com/a", "https://example.com/a")]
    [InlineData("https://example.com/0123456789/middle/middle/middle/abcdefghijk", "https://example.com/0123456789/…/abcdefghijk")]
    [InlineData("https://bank.example.com.a-very-long-name-to-hide.the-real.test/a", "https://bank.example.com.a-very-long-name-to-hide.the-real.test/a")]
    [InlineData("https://bank.example.com:x@real.test:81/a", "https://real.test:81/a")]
    [InlineData("https://real.test\\@bank.example.com", "https://real.test\\@bank.example.com")]
    [InlineData("https://\u0430pple.com/", "https://xn--pple-43d.com/")]
    [InlineData("https://\u0430\u0440\u0440\u04CF\u0435.com", "https://xn--80ak6aa92e.com")]
    [InlineData("mailto:a@\u0430pple.com", "mailto:a@xn--pple-43d.com")]
    [InlineData("https://bücher.de", "https://bücher.de")]
    [InlineData("https://пример.рф", "https://пример.рф")]
    [InlineData("https://日本語.jp", "https://日本語.jp")]
    [InlineData("https://a.test/\u202Egnp.exe", "https://a.test/[U+202E]gnp.exe")]
    [InlineData("https://a\u200F.test", "https://a[U+200F].test")]
    public void An_address_is_shown_so_that_it_cannot_deceive(string address, string shown) => Assert.Equal(shown, LinkAddress.Display(address));
}
