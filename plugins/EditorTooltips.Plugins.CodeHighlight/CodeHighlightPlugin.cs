using EditorTooltips.Hosting;

namespace EditorTooltips.Plugins.CodeHighlight;

/// <summary>
/// Colours fenced code whose language has a TextMate grammar. Grammars load, and code is read, off the UI thread, so a
/// block first shows plain. Only a block's first 1,000 lines are coloured, and no line of over 1,000 characters.
/// </summary>
public sealed class CodeHighlightPlugin : IEditorPlugin
{
    /// <inheritdoc />
    public PluginMeta Meta { get; } = new("Code colours", "EditorTooltips.Plugins.CodeHighlight", "Presets");

    /// <inheritdoc />
    public void Prepare(Ctx ctx)
    {
        var colours = new CodeColours();
        ctx.OnStop(colours.Stop);
        ctx.Add(EditorSlices.PluginSpecs, new PluginSpec { Key = new PluginKey(Meta.Name), Props = new EditorProps { Decorations = colours.Decorate }, Priority = -1 });
    }
}
