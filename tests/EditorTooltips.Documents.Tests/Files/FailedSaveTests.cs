namespace EditorTooltips.Documents.Tests.Files;

public sealed class FailedSaveTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();
    private readonly string _path;

    public FailedSaveTests() => File.WriteAllText(_path = Path.Combine(_folder.FullName, "note.md"), "old");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("create", "permission is denied")]
    [InlineData("full", "No space left")]
    [InlineData("1175", "1175")]
    public void A_failure_before_the_old_file_moves_leaves_it_alone_and_nothing_beside_it(string faults, string reason)
    {
        MarkdownFileException error = Assert.Throws<MarkdownFileException>(() => Save(faults));

        Assert.Equal("old", File.ReadAllText(Assert.Single(_folder.GetFiles()).FullName));
        Assert.Matches($"note.md: .*{reason}.* as it was", error.Message);
    }

    [Theory]
    [InlineData("1176")]
    [InlineData("1177")]
    public void A_swap_that_stops_halfway_is_finished(string faults)
    {
        Save(faults);

        Assert.Equal(("new", 1), (File.ReadAllText(_path), _folder.GetFiles().Length));
    }

    [Theory]
    [InlineData("1176 move", "new")]
    [InlineData("1177 move", "new old")]
    public void A_swap_that_cannot_be_finished_keeps_and_names_every_copy(string faults, string copies)
    {
        MarkdownFileException error = Assert.Throws<MarkdownFileException>(() => Save(faults));

        Assert.Equal(copies.Split(' '), _folder.GetFiles().Select(file => File.ReadAllText(file.FullName)).Order());
        Assert.All(_folder.GetFiles(), file => Assert.Contains(file.FullName, error.Message));
    }

    [Fact]
    public void A_leftover_that_cannot_be_deleted_neither_hides_the_cause_nor_fails_a_save()
    {
        Assert.Contains("No space left", Assert.Throws<MarkdownFileException>(() => Save("full delete")).Message);
        Assert.Equal("old", File.ReadAllText(_path));

        Save("delete");
        Assert.Equal("new", File.ReadAllText(_path));
    }

    [Fact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public async Task A_read_only_folder_keeps_its_file()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows() || Environment.IsPrivilegedProcess, "No folder is read-only to this user.");
        CancellationToken token = TestContext.Current.CancellationToken;
        MarkdownFile file = await MarkdownFile.OpenAsync(_path, token);
        _folder.UnixFileMode = UnixFileMode.UserRead | UnixFileMode.UserExecute;

        Exception error = await Record.ExceptionAsync(() => file.SaveAsync("new", cancellation: token));

        _folder.UnixFileMode |= UnixFileMode.UserWrite;
        Assert.EndsWith("permission is denied. The file there is as it was.", error.Message);
        Assert.Equal("old", File.ReadAllText(_path));
    }

    private void Save(string faults) => new FileReplacement(new FaultySteps(faults.Split(' ')), _path).Run("new"u8.ToArray());

    /// <summary>The numbers are the errors of Windows' ReplaceFile, with the worst that each can leave behind.</summary>
    private sealed class FaultySteps(string[] faults) : FileSteps
    {
        public override void Write(string path, byte[] bytes, string like)
        {
            if (faults.Contains("create"))
                throw new UnauthorizedAccessException();
            base.Write(path, faults.Contains("full") ? bytes[..1] : bytes, like);
            FailOn("full", "No space left on device");
        }

        public override void Swap(string fresh, string target, string backup)
        {
            if (faults.Contains("1176"))
                File.Delete(target);
            if (faults.Contains("1177"))
                File.Move(target, backup);
            foreach (string code in new[] { "1175", "1176", "1177" })
                FailOn(code, code);
            base.Swap(fresh, target, backup);
        }

        public override void Move(string from, string to)
        {
            FailOn("move", "In use");
            base.Move(from, to);
        }

        public override void Delete(string path)
        {
            FailOn("delete", "In use");
            base.Delete(path);
        }

        private void FailOn(string fault, string message)
        {
            if (faults.Contains(fault))
                throw new IOException(message);
        }
    }
}
