using EditorTooltips;
using EditorTooltips.Documents;
using EditorTooltips.Plugins.Paste;
using EditorTooltips.Plugins.Spelling;
using Microsoft.Extensions.DependencyInjection;

namespace Notes;

/// <summary>How Notes is put together.</summary>
internal static class NotesServices
{
    public static IServiceCollection Create(DataFolder data) => new ServiceCollection()
        .AddEditorTooltips(builder => builder
            .UseKit()
            .UseCodeHighlight()
            .UseLatex()
            .UseSvg()
            .Use<SpellingPlugin>()
            .Use<HighlightPlugin>()
            .Use<OpenDroppedNotePlugin>()
            .Use<FindPlugin>())
        .Configure<EditorOptions>(options => options.EnableInspector = true)
        .AddSingleton(TimeProvider.System)
        .AddSingleton(data)
        .AddSingleton(_ => NotesDictionary.OfSystem(data))
        .AddSingleton<Drafts>()
        .AddSingleton<IFilePicker, FilePicker>()
        .AddSingleton<Prompt>()
        .AddSingleton<OpenNote>()
        .AddSingleton<FileCommands>()
        .AddSingleton<IImageStore, NotePictures>()
        .AddSingleton<Recovery>()
        .AddSingleton<MainWindow>();

    /// <summary>The window, which opens a file, or else the welcome document.</summary>
    public static MainWindow OpenWindow(this IServiceProvider services, MarkdownFile? file)
    {
        MainWindow window = services.GetRequiredService<MainWindow>();
        _ = services.GetRequiredService<FileCommands>().StartAsync(file);
        return window;
    }
}
