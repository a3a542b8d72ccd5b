namespace Notes;

internal sealed record CommandLine(string? File = null, string? TourFolder = null, bool Html = false, bool Help = false, string? Error = null)
{
    public const string Usage = """
        Usage: Notes [FILE]              Edit FILE, or a welcome document.
               Notes --tour DIR [FILE]   Drive the editor off screen and write a picture of each step to DIR. FILE is never written.
               Notes --html FILE         Print FILE as HTML, in UTF-8.
               Notes --help              Print this.
        Without a display, Notes runs the tour into artifacts/tour.
        """;

    public static CommandLine Parse(string[] args) => Read(args, new CommandLine()) switch
    {
        { Error: null, Help: false, Html: true, File: null } => new(Error: "--html needs a file."),
        { Error: null, Help: false, Html: true, TourFolder: not null } => new(Error: "--html and --tour cannot be combined."),
        var parsed => parsed,
    };

    private static CommandLine Read(ReadOnlySpan<string> args, CommandLine soFar) => args switch
    {
        [] => soFar,
        ["--help" or "-h", ..] => new(Help: true),
        ["--html", .. var rest] => Read(rest, soFar with { Html = true }),
        ["--tour", [not '-', ..] folder, .. var rest] => Read(rest, soFar with { TourFolder = folder }),
        ["--tour", ..] => new(Error: "--tour needs a folder."),
        [['-', ..] option, ..] => new(Error: $"Unknown option {option}. Try --help."),
        [var file, .. var rest] => soFar.File is null ? Read(rest, soFar with { File = file }) : new(Error: $"Notes opens one file, but got {soFar.File} and {file}."),
    };
}
