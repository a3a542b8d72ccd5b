using System.Diagnostics;

namespace EditorTooltips.Floating.Tests;

public sealed class GalleryTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    [Fact]
    public async Task The_tour_shows_every_demo_and_writes_its_picture()
    {
        // Only on Linux can a display be missing, and then the tour is the default.
        (int exit, string output) = await RunAsync(OperatingSystem.IsLinux() ? [] : ["--tour", "artifacts/tour"]);
        Assert.True(exit == 0, output);
        FileInfo[] pictures = _folder.GetFiles("artifacts/tour/*.png");
        Assert.Equal((11, 11), (pictures.Length, output.Split('\n').Count(line => line.StartsWith("ok", StringComparison.Ordinal))));
        Assert.Equal(11, pictures.Select(picture => Convert.ToHexString(File.ReadAllBytes(picture.FullName))).Distinct().Count());
    }

    [Theory]
    [InlineData("--nonsense", "Unknown option '--nonsense'. Try --help.")]
    [InlineData("--tour out more", "Unknown option 'more'. Try --help.")]
    [InlineData("--tour", "--tour needs a folder. Try --help.")]
    public async Task A_wrong_command_line_gets_one_clear_line(string arguments, string expected) => Assert.Equal((2, expected), await RunAsync(arguments.Split(' ')));

    [Fact]
    public async Task Help_lists_the_options()
    {
        (int exit, string output) = await RunAsync(["--help"]);
        Assert.Equal(0, exit);
        Assert.Contains("--tour DIR", output);
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private async Task<(int Exit, string Output)> RunAsync(string[] arguments)
    {
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [Path.Combine(AppContext.BaseDirectory, "Gallery.dll"), .. arguments])
        {
            WorkingDirectory = _folder.FullName,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DISPLAY"] = null },
        };
        using var gallery = Process.Start(start);
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        string[] output = await Task.WhenAll(gallery.StandardOutput.ReadToEndAsync(cancellation), gallery.StandardError.ReadToEndAsync(cancellation));
        await gallery.WaitForExitAsync(cancellation);
        return (gallery.ExitCode, string.Concat(output).Trim());
    }
}
