using Avalonia.Headless.XUnit;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Scenes;

public class SceneTests
{
    private static readonly string[] Files = Environment.GetEnvironmentVariable("SCENES")?.Split(Path.PathSeparator)
        ?? Directory.GetFiles(Repository.PathOf("tests/EditorTooltips.Kit.Tests/Scenes"), "*.scenes");

    private static readonly Dictionary<string, List<Scene>> ScenesByFile =
        Files.ToDictionary(path => Path.GetFileNameWithoutExtension(path), Scene.ReadAll);

    public static TheoryData<string, string> All =>
        [.. ScenesByFile.SelectMany(file => file.Value.Select(scene => (file.Key, scene.Name)))];

    [AvaloniaTheory]
    [MemberData(nameof(All))]
    public async Task A_scene_holds(string file, string name)
    {
        Scene scene = ScenesByFile[file].Single(scene => scene.Name == name);
        if (scene.ReasonToSkip is { } reason)
            Assert.Skip(reason);

        using SceneWindow window = await SceneWindow.OpenAsync();
        var actions = new SceneActions(window);
        var checks = new SceneChecks(window);
        foreach (Step step in scene.Steps)
        {
            bool isKnown = await actions.TryDoAsync(step) || await checks.TryCheckAsync(step);
            Assert.True(isKnown, $"No verb is called '{step.Verb}'.");
            window.Wait(0);
            Assert.Empty(window.Failures);
        }
    }
}
