using System.Text;

namespace EditorTooltips.Notes.Tests;

public sealed class CommandLineTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    private string Note => Path.Combine(_folder.FullName, "note.md");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("--wrong", "--wrong")]
    [InlineData("absent.md", "no such file")]
    [InlineData("--tour", "needs a folder")]
    [InlineData("--html", "needs a file")]
    public async Task A_mistake_gets_one_clear_line_and_a_failing_exit(string argument, string cause)
    {
        (int code, string output, string error) = await RunAsync(argument);

        Assert.Equal((true, ""), (code != 0, output));
        Assert.Contains(cause, Assert.Single(error.Trim().Split('\n')));
    }

    [Fact]
    public async Task Help_lists_the_options() => Assert.Matches("(?s)--tour.*--html.*--help", (await RunAsync("--help")).Output);

    [Fact]
    public async Task Html_is_printed_in_UTF8_with_nothing_that_runs()
    {
        File.WriteAllText(Note, "é <b>a</b> <script>b</script> [c](javascript:d)", Encoding.Unicode);

        string html = (await RunAsync("--html", "note.md")).Output;

        Assert.Matches("^<p>é <(b|strong)>a</(b|strong)> &lt;script&gt;b&lt;/script&gt; ", html);
        Assert.DoesNotContain("javascript", html);
    }

    [Fact]
    public async Task Without_a_display_the_tour_runs_and_leaves_the_file_alone()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux can lack a display.");
        File.WriteAllText(Note, "# Nothing to select, and no link");

        (int code, string output, string error) = await RunAsync("note.md");

        Assert.True(code == 0, output + error);
        Assert.Contains("no display", output);
        Assert.Equal("# Nothing to select, and no link", File.ReadAllText(Note));
        Assert.All(["toolbar", "link-preview", "slash-menu-dark"], name => Assert.True(File.Exists(Path.Combine(_folder.FullName, $"artifacts/tour/{name}.png"))));
    }

    private Task<(int Code, string Output, string Error)> RunAsync(params string[] arguments) => Child.RunAsync(_folder.FullName, "", "dotnet", [Child.Notes, .. arguments]);
}
