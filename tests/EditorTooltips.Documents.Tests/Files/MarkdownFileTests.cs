using System.Text;

namespace EditorTooltips.Documents.Tests.Files;

public sealed class MarkdownFileTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private string Path => System.IO.Path.Combine(_folder.FullName, "note.md");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData(65001, false, "# Grüße 😀\nb")]
    [InlineData(65001, true, "# Grüße\r\nb\r\n")]
    [InlineData(1200, true, "# Grüße 😀\r\nb")]
    [InlineData(1201, true, "# 日本語\rb\r")]
    [InlineData(1200, false, "# Grüße\r\nb\nc\r")]
    [InlineData(1201, false, "# 日本語の文章\n")]
    [InlineData(12000, true, "# Grüße\n")]
    [InlineData(1252, false, "café\r\n")]
    [InlineData(1252, false, "# Don’t pay “5 €” – naïve Größe…\r\n")]
    [InlineData(1252, false, "«Été» à Noël, São João, ação\n")]
    [InlineData(932, false, "# メモ\r\n")]
    [InlineData(932, false, "# 日本語\n")]
    [InlineData(932, false, "これは日本語の文章です。表示を確認します。\n")]
    [InlineData(1251, false, "Это обычный русский текст, который сохранили в старом редакторе много лет назад.\n")]
    public async Task A_file_reads_as_its_text_and_saving_changes_only_the_edited_bytes(int codePage, bool marked, string text)
    {
        Encoding encoding = EncodingOf(codePage);
        byte[] mark = marked ? encoding.GetPreamble() : [];

        MarkdownFile file = await OpenAsync([.. mark, .. encoding.GetBytes(text)]);
        await file.SaveAsync("x" + text, cancellation: Token);

        Assert.Equal((text, codePage, marked, !marked && codePage != 65001), (file.Text, file.Encoding.CodePage, file.HasByteOrderMark, file.IsEncodingGuessed));
        Assert.Equal([.. mark, .. encoding.GetBytes("x" + text)], File.ReadAllBytes(Path));
        Assert.Single(_folder.GetFiles());
    }

    [Theory]
    [InlineData(932, "これは ", "8790", "81E0")]
    [InlineData(65001, "ééé ééé ééé ", "FF", "E9")]
    public async Task Damaged_and_twice_mapped_characters_keep_their_bytes_between_edits(int codePage, string words, string one, string other)
    {
        byte[] Bytes(string head, string middle, string tail) =>
            [.. EncodingOf(codePage).GetBytes(head + words), .. Convert.FromHexString(one), .. EncodingOf(codePage).GetBytes($" {middle} "), .. Convert.FromHexString(other), .. Encoding.ASCII.GetBytes($" {tail}")];
        MarkdownFile file = await OpenAsync(Bytes("", "and", ""));

        file = await file.SaveAsync($"A{file.Text.Replace("and", "or", StringComparison.Ordinal)}Z", cancellation: Token);
        await file.SaveAsync("B" + file.Text, cancellation: Token);

        Assert.Equal(Bytes("BA", "or", "Z"), File.ReadAllBytes(Path));
    }

    [Theory]
    [InlineData("😀")]
    [InlineData("ā")]
    public async Task A_character_that_the_encoding_lacks_is_refused_until_UTF8_is_chosen(string character)
    {
        MarkdownFile file = await OpenAsync([0x63, 0xE9, 0x0A]);

        MarkdownFileException error = await Assert.ThrowsAsync<MarkdownFileException>(() => file.SaveAsync(file.Text + character, cancellation: Token));
        Assert.Equal((FileProblem.Unencodable, 3), (error.Problem, File.ReadAllBytes(Path).Length));
        Assert.Matches($"'{character}'.*line 2", error.Message);

        await file.SaveAsync(file.Text + character, new SaveOptions { AsUtf8 = true }, Token);
        Assert.Equal(Encoding.UTF8.GetBytes("cé\n" + character), File.ReadAllBytes(Path));
    }

    [Fact]
    public async Task A_chosen_encoding_outlasts_a_reload()
    {
        MarkdownFile file = await (await OpenAsync([0x61, 0xE8])).ReopenAsync(EncodingOf(1250), Token);

        file = await file.ReopenAsync(null, Token);

        Assert.Equal(("ač", false), (file.Text, file.IsEncodingGuessed));
    }

    [Fact]
    public async Task What_another_program_wrote_is_overwritten_only_on_request()
    {
        MarkdownFile file = await OpenAsync("one"u8.ToArray());
        File.SetLastWriteTimeUtc(Path, DateTime.UnixEpoch);
        Assert.False(await file.HasChangedAsync(Token));
        File.WriteAllText(Path, "two");
        File.SetLastWriteTimeUtc(Path, DateTime.UnixEpoch);

        Assert.True(await file.HasChangedAsync(Token));
        Assert.Equal(FileProblem.ChangedOnDisk, (await Assert.ThrowsAsync<MarkdownFileException>(() => file.SaveAsync("mine", cancellation: Token))).Problem);
        Assert.Equal("two", File.ReadAllText(Path));
        file = await file.SaveAsync("mine", new SaveOptions { Overwrite = true }, Token);
        Assert.Equal(("mine", false), (File.ReadAllText(Path), await file.HasChangedAsync(Token)));
    }

    [Fact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public async Task Saving_writes_through_a_link_and_keeps_permissions()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no file modes, and links need a privilege there.");
        const UnixFileMode mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherExecute;
        File.WriteAllText(Path, "old");
        File.SetUnixFileMode(Path, mode);
        string link = File.CreateSymbolicLink(Path + ".link", "note.md").FullName;

        await (await MarkdownFile.OpenAsync(link, Token)).SaveAsync("new", cancellation: Token);

        Assert.Equal(("new", mode, "note.md"), (File.ReadAllText(Path), File.GetUnixFileMode(Path), new FileInfo(link).LinkTarget));
    }

    [Fact]
    public async Task A_save_that_fails_leaves_nothing_behind()
    {
        MarkdownFile file = await OpenAsync("old"u8.ToArray());
        string taken = _folder.CreateSubdirectory("taken").FullName;

        MarkdownFileException error = await Assert.ThrowsAsync<MarkdownFileException>(() => file.SaveAsync("new", new SaveOptions { Path = taken }, Token));

        Assert.Equal((FileProblem.CannotWrite, "old"), (error.Problem, File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName)));
    }

    [Theory]
    [InlineData("binary", FileProblem.Binary)]
    [InlineData("64 MB", FileProblem.TooLarge)]
    [InlineData("no such file", FileProblem.CannotRead)]
    [InlineData("folder", FileProblem.CannotRead)]
    public async Task What_is_no_text_file_is_refused_with_the_reason(string reason, FileProblem problem)
    {
        if (problem == FileProblem.Binary)
            File.WriteAllBytes(Path, [0x89, .. "PNG\r\n\u001A\n\0\0\0\rIHDR\0\0\u0001\0"u8]);
        using (FileStream huge = problem == FileProblem.TooLarge ? File.Create(Path) : null)
            huge?.SetLength(MarkdownFile.MaxBytes + 1);

        MarkdownFileException error = await Assert.ThrowsAsync<MarkdownFileException>(() => MarkdownFile.OpenAsync(reason == "folder" ? _folder.FullName : Path, Token));

        Assert.Equal(problem, error.Problem);
        Assert.Contains(reason, error.Message);
    }

    [Fact]
    public async Task Any_bytes_that_open_are_saved_back_as_they_were()
    {
        var random = new Random(5);
        for (int round = 0; round < 150; round++)
        {
            byte[] bytes = [.. random.GetItems<byte[]>([[], [], [0xEF, 0xBB, 0xBF], [0xFF, 0xFE]], 1)[0], .. Enumerable.Range(0, random.Next(40)).Select(_ => (byte)random.Next(0x20, 0x100))];
            MarkdownFile file = await OpenAsync(bytes);
            file = round % 3 == 0 ? await file.ReopenAsync(EncodingOf(932), Token) : file;

            await file.SaveAsync(file.Text, cancellation: Token);

            Assert.Equal(Convert.ToHexString(bytes), Convert.ToHexString(File.ReadAllBytes(Path)));
        }
    }

    private static Encoding EncodingOf(int codePage) => CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

    private Task<MarkdownFile> OpenAsync(byte[] bytes)
    {
        File.WriteAllBytes(Path, bytes);
        return MarkdownFile.OpenAsync(Path, Token);
    }
}
