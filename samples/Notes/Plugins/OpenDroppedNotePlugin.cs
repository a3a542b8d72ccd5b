using Avalonia.Platform.Storage;
using EditorTooltips;
using EditorTooltips.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace Notes;

/// <summary>
/// Opens a note that is dropped on the text. Other files are left to the editor, which shows or links them.
/// </summary>
internal sealed class OpenDroppedNotePlugin : IEditorPlugin
{
    public void Prepare(Ctx ctx) =>
        ctx.Add(EditorSlices.PluginSpecs, new PluginSpec { Props = new EditorProps { HandleDrop = Open } });

    private static bool Open(EditorView view, Drop drop)
    {
        string? path = drop.Content.Files is [var file] ? file.TryGetLocalPath() : null;
        if (Path.GetExtension(path)?.ToUpperInvariant() is not (".MD" or ".MARKDOWN"))
            return false;

        _ = view.Ctx.Services.GetRequiredService<FileCommands>().OpenAsync(path);
        return true;
    }
}
