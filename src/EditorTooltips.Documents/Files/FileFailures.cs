namespace EditorTooltips.Documents;

/// <summary>The errors that a disk, a permission or a bad path can cause.</summary>
internal static class FileFailures
{
    public static bool Includes(Exception error) => error is IOException or UnauthorizedAccessException or ArgumentException;

    /// <summary>The system's own words, less the name of the temporary file.</summary>
    public static string Explain(Exception error) => error switch
    {
        UnauthorizedAccessException => "permission is denied.",
        DirectoryNotFoundException => "its folder does not exist.",
        _ => error.Message.Split(" : '")[0].ReplaceLineEndings(" ").TrimEnd('.', ' ') + ".",
    };
}
