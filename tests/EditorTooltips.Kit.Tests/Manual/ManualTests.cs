using System.Text.RegularExpressions;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Manual;

public partial class ManualTests
{
    private static readonly string[] Folders = ["tests", "samples"];

    private static readonly Lazy<string[]> Compiled = new(() =>
    [
        .. Folders.SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.*", SearchOption.AllDirectories))
            .Where(path => Path.GetExtension(path) is ".cs" or ".axaml" && !path.Split(Path.DirectorySeparatorChar).Contains("obj"))
            .Select(path => Flatten(File.ReadAllText(path))),
    ]);

    public static TheoryData<string> Pages =>
        ["README.md", "CONTRIBUTING.md", .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}")];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_example_stands_in_a_compiled_file(string page) => Assert.All(Example().Matches(File.ReadAllText(Repository.PathOf(page))), example =>
        Assert.True(Compiled.Value.Any(file => file.Contains(Flatten(example.Groups[1].Value), StringComparison.Ordinal)), "No test or sample holds this."));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_relative_link_leads_to_a_file(string page) => Assert.All(RelativeLink().Matches(File.ReadAllText(Repository.PathOf(page))), link =>
        Assert.True(Path.Exists(Repository.PathOf(Path.Combine(page, "..", link.Groups[1].Value)))));

    private static string Flatten(string code) => string.Join('\n', code.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"^```(?:csharp|xml)\r?\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"\]\(([\w./-]+\.(?:md|png|cs))(?:#[^)]*)?\)(?!`)")]
    private static partial Regex RelativeLink();
}
