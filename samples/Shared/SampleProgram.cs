using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.ApplicationLifetimes;
using Avalonia.Themes.Fluent;

namespace Samples;

/// <summary>The command line of a sample that is one window with a tour.</summary>
internal static class SampleProgram
{
    public static int Run<TWindow>(string[] args, string name, string purpose, Func<Tour, TWindow, Task> script)
        where TWindow : Window, new()
    {
        AppBuilder application = AppBuilder.Configure(() => new SampleApplication(() => new TWindow())).WithInterFont();
        switch (args)
        {
            case [] when Display.IsAvailable():
                return application.UsePlatformDetect().StartWithClassicDesktopLifetime(args);
            case []:
                Console.WriteLine($"There is no display, so the tour runs into {Tour.DefaultFolder}.");
                return Tour.Run(application, Tour.DefaultFolder, () => new TWindow(), script);
            case var _ when args.Contains("--help") || args.Contains("-h"):
                Console.WriteLine(Usage(name, purpose));
                return 0;
            case ["--tour"] or ["--tour", "" or ['-', ..], ..]:
                return Refuse("--tour needs a folder.");
            case ["--tour", var folder]:
                return Tour.Run(application, folder, () => new TWindow(), script);
            default:
                return Refuse($"Unknown option '{args[args[0] == "--tour" ? 2 : 0]}'.");
        }
    }

    private static string Usage(string name, string purpose) => $"""
        {purpose}

        Usage: {name} [--tour DIR]

          --tour DIR   Try each part off screen and write a picture of it into DIR.
          -h, --help   Print this text.
        """;

    private static int Refuse(string reason)
    {
        Console.Error.WriteLine($"{reason} Try --help.");
        return 2;
    }

    private sealed class SampleApplication(Func<Window> open) : Application
    {
        public override void Initialize() => Styles.Add(new FluentTheme());

        public override void OnFrameworkInitializationCompleted()
        {
            if (ApplicationLifetime is IClassicDesktopStyleApplicationLifetime desktop)
                desktop.MainWindow = open();
            base.OnFrameworkInitializationCompleted();
        }
    }
}
