using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Presets;
using EditorTooltips.Plugins.Suggestions;

namespace EditorTooltips.Plugins.SlashMenu;

/// <summary>The list of blocks that a slash in an empty block opens. <c>UseSlashMenu</c> adds it.</summary>
public sealed class SlashMenuPlugin : IEditorPlugin
{
    private const string Id = "slashMenu";

    private readonly SuggestionPlugin _list = new(Id, view => new SlashSuggestions(view).Options);

    /// <summary>Read each time that the menu opens.</summary>
    public static SliceKey<SlashMenuOptions> Options { get; } = new("slashMenuOptions", new());

    /// <summary>Opens the menu at the caret without writing a slash. What is typed next filters it. It refuses in code, and while text is selected.</summary>
    public static CommandKey Open => MenuCommands.OpenSlashMenu;

    /// <inheritdoc/>
    public void Prepare(Ctx ctx)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        CommandCall open = SuggestionPlugin.Open.With(Id);
        _list.Prepare(ctx.Inject(Options));
        ctx.Add(EditorSlices.CommandDefinitions, Open.Define(view => view.Commands.Execute(open), view => view.Commands.CanExecute(open)));
    }
}
