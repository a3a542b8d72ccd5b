using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Scenes;

/// <summary>One line of a scene.</summary>
internal sealed record Step(string Verb, string Argument)
{
    public string First => Argument.Split(" ¦ ")[0];

    public string? Second => Argument.Split(" ¦ ").ElementAtOrDefault(1);

    /// <summary>The argument as the path of a file that is not ours to commit.</summary>
    public string SharedFile => Repository.PathOf(Path.Combine("../shared/scenes", Argument));

    public static Step Parse(string line)
    {
        string[] parts = line.Split(' ', 2);
        string argument = parts.ElementAtOrDefault(1) ?? "";
        return new Step(parts[0], argument.Replace('⏎', '\n').Replace('␍', '\r').Replace('⇥', '\t').Replace('␣', ' '));
    }
}

/// <summary>What a person does, and must then have. The README beside this file has the verbs.</summary>
internal sealed record Scene(string Name, List<Step> Steps)
{
    /// <summary>Null if it can be played on this machine.</summary>
    public string? ReasonToSkip
    {
        get
        {
            if (!GitHub.IsInstalled && Steps.Any(step => step.Verb is "html" or "html-has"))
                return GitHub.AbsentReason;
            Step? absent = Steps.FirstOrDefault(step => step.Verb == "paste-file" && !File.Exists(step.SharedFile));
            return absent is null ? null : $"The recorded clipboard {absent.SharedFile} is absent.";
        }
    }

    public static List<Scene> ReadAll(string path)
    {
        var scenes = new List<Scene>();
        foreach (Step step in File.ReadLines(path).Where(line => line.Length > 0 && line[0] != '#').Select(Step.Parse))
        {
            if (step.Verb == "scene")
                scenes.Add(new Scene(step.Argument, []));
            else
                scenes[^1].Steps.Add(step);
        }

        return scenes;
    }
}
