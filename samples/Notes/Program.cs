using System.Text;
using Avalonia;
using Avalonia.Controls.ApplicationLifetimes;
using EditorTooltips;
using EditorTooltips.Documents;
using EditorTooltips.Plugins.Latex;
using Microsoft.Extensions.DependencyInjection;
using Samples;

namespace Notes;

internal static class Program
{
    [STAThread]
    private static int Main(string[] args)
    {
        var command = CommandLine.Parse(args);
        if (command.Help)
            Console.WriteLine(CommandLine.Usage);
        if (command.Help || command.Error is not null)
            return command.Error is null ? 0 : Fail(command.Error, 2);

        MarkdownFile? file;
        try
        {
            file = command.File is null ? null : MarkdownFile.OpenAsync(command.File).GetAwaiter().GetResult();
        }
        catch (MarkdownFileException error)
        {
            return Fail(error.Message, 1);
        }

        if (command.Html)
            return PrintHtml(file!);
        if (command.TourFolder is null && Display.IsAvailable())
            return ShowWindow(file);
        if (command.TourFolder is null)
            Console.WriteLine($"There is no display, so Notes runs its tour into {Tour.DefaultFolder}.");
        return NotesTour.Run(command.TourFolder ?? Tour.DefaultFolder, file);
    }

    private static int Fail(string message, int code)
    {
        Console.Error.WriteLine(message.ReplaceLineEndings(" "));
        return code;
    }

    private static int PrintHtml(MarkdownFile file)
    {
        if (file.IsEncodingGuessed)
            Console.Error.WriteLine($"The file does not say its encoding, and was read as {file.Encoding.WebName}.");

        // Not through Console.Out, whose encoding is the terminal's.
        using Stream output = Console.OpenStandardOutput();
        var schema = new Schema([.. Schema.Gfm.Types, HighlightPlugin.Mark, MathNodes.Dollars, MathNodes.Fence]);
        output.Write(Encoding.UTF8.GetBytes(MarkdownDocument.Parse(file.Text, schema).ToHtml()));
        return 0;
    }

    private static int ShowWindow(MarkdownFile? file)
    {
        var data = DataFolder.OfUser();
        StartUp.CompileAhead(data);
        using ServiceProvider services = NotesServices.Create(data).BuildServiceProvider();
        return App.Configure().UsePlatformDetect().UseFastestRenderer().AfterSetup(builder =>
        {
            MainWindow window = services.OpenWindow(file);
            ((IClassicDesktopStyleApplicationLifetime)builder.Instance!.ApplicationLifetime!).MainWindow = window;
            StartUp.FollowFirstFrame(window, services.GetRequiredService<IEditorFactory>());
        }).StartWithClassicDesktopLifetime([]);
    }
}
