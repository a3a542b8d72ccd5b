using Avalonia;
using Samples;

namespace Gallery;

internal static class Program
{
    private const string Usage = """
        Shows EditorTooltips.Floating on ordinary controls.

        Usage: Gallery [--tour DIR]

          --tour DIR   Try each part off screen and write a picture of it into DIR.
          -h, --help   Print this text.
        """;

    [STAThread]
    private static int Main(string[] args)
    {
        switch (args)
        {
            case [] when Display.IsAvailable():
                return Application().UsePlatformDetect().StartWithClassicDesktopLifetime(args);
            case []:
                Console.WriteLine($"There is no display, so the tour runs into {Tour.DefaultFolder}.");
                return RunTour(Tour.DefaultFolder);
            case var _ when args.Contains("--help") || args.Contains("-h"):
                Console.WriteLine(Usage);
                return 0;
            case ["--tour"] or ["--tour", "" or ['-', ..], ..]:
                return Refuse("--tour needs a folder.");
            case ["--tour", var folder]:
                return RunTour(folder);
            default:
                return Refuse($"Unknown option '{args[args[0] == "--tour" ? 2 : 0]}'.");
        }
    }

    private static AppBuilder Application() => AppBuilder.Configure<GalleryApplication>().WithInterFont();

    private static int RunTour(string folder) => Tour.Run(Application(), folder, () => new GalleryWindow(), (tour, window) => new GalleryTour(tour, window).RunAsync());

    private static int Refuse(string reason)
    {
        Console.Error.WriteLine($"{reason} Try --help.");
        return 2;
    }
}
