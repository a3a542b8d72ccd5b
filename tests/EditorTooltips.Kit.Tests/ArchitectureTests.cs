using System.Xml.Linq;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests;

public class ArchitectureTests
{
    /// <summary>The projects that each may use, besides those beneath them.</summary>
    private static readonly Dictionary<string, string[]> Rows = new()
    {
        ["Positioning"] = [],
        ["Floating"] = ["Positioning"],
        ["Hosting"] = [],
        ["Documents"] = [],
        ["Core"] = ["Hosting", "Documents"],
        ["Tooltip"] = ["Core", "Floating"],
        ["Presets"] = ["Core"],
        ["Toolbar"] = ["Tooltip", "Presets"],
        ["Links"] = ["Tooltip", "Presets"],
        ["Suggestions"] = ["Tooltip"],
        ["SlashMenu"] = ["Suggestions", "Presets"],
        ["Spelling"] = ["Tooltip"],
        ["CodeHighlight"] = ["Core"],
        ["Svg"] = ["Core"],
        ["Latex"] = ["Toolbar", "SlashMenu"],
        ["Paste"] = ["Presets"],
        ["Blocks"] = ["Tooltip", "Presets"],
        ["Tables"] = ["Tooltip", "Presets"],
        ["Kit"] = ["Toolbar", "Links", "SlashMenu", "Paste", "Blocks", "Tables"],
        ["Notes"] = ["Kit", "CodeHighlight", "Spelling", "Svg", "Latex"],
        ["Recipes"] = ["Kit"],
        ["Gallery"] = ["Floating"],
    };

    private static readonly string[] Folders = ["src", "plugins", "samples"];

    public static TheoryData<string> Projects =>
        [.. Folders.SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.csproj", SearchOption.AllDirectories)).Select(path => Path.GetRelativePath(Repository.Root, path))];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_references_only_what_its_row_allows(string project)
    {
        var file = XDocument.Load(Repository.PathOf(project));
        string[] Included(string item) => [.. file.Descendants(item).Select(element => (string)element.Attribute("Include"))];
        string name = NameOf(project);

        Assert.Empty(Included("ProjectReference").Select(NameOf).Except(Beneath(name)));
        Assert.DoesNotContain(Included("InternalsVisibleTo"), friend => !friend.EndsWith(".Tests", StringComparison.Ordinal));
        Assert.DoesNotContain(Included("PackageReference"), package => name switch
        {
            "Positioning" => true,
            "Hosting" or "Documents" => package.Contains("Avalonia", StringComparison.Ordinal),
            _ => name is not "CodeHighlight" && package.Contains("TextMate", StringComparison.Ordinal),
        });
    }

    private static string NameOf(string project) => project.Replace('\\', '/').Split('/')[^1].Split('.')[^2];

    private static IEnumerable<string> Beneath(string name) => Rows[name].SelectMany(used => Beneath(used).Append(used));
}
