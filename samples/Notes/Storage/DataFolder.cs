using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Notes;

/// <summary>Something that Notes stores besides Markdown.</summary>
internal interface IStored
{
    /// <summary>The format that it was written in.</summary>
    int Version { get; }
}

/// <summary>Where Notes keeps its settings and unsaved text, as JSON.</summary>
internal sealed record DataFolder(string Root)
{
    /// <summary>The format that is written, and the newest that is read.</summary>
    public const int Version = 1;

    public static DataFolder OfUser() =>
        new(Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "EditorTooltips.Notes"));

    public string PathOf(string name)
    {
        // Unsaved text is as private as the file that it belongs to.
        _ = OperatingSystem.IsWindows() ? Directory.CreateDirectory(Root) : Directory.CreateDirectory(Root, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        return Path.Combine(Root, name);
    }

    /// <returns>Null if it is absent, damaged or from a newer Notes.</returns>
    public T? Read<T>(string name, JsonTypeInfo<T> type)
        where T : class, IStored
    {
        try
        {
            using FileStream file = File.OpenRead(Path.Combine(Root, name));
            return JsonSerializer.Deserialize(file, type) is { Version: >= 1 and <= Version } stored ? stored : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            return null;
        }
    }

    /// <summary>A kill in the middle leaves the old one whole.</summary>
    public void Write<T>(string name, T value, JsonTypeInfo<T> type)
    {
        string partial = PathOf($"{name}.{Environment.ProcessId}.partial");
        using (FileStream file = File.Create(partial))
        {
            JsonSerializer.Serialize(file, value, type);
            file.Flush(flushToDisk: true);
        }

        File.Move(partial, PathOf(name), overwrite: true);
    }
}
