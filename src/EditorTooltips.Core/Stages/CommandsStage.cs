using EditorTooltips.Hosting;

namespace EditorTooltips;

internal sealed class CommandsStage() : Stage("Commands", StageTimers.Commands, EditorTimers.CommandsReady)
{
    protected override void Inject(Ctx ctx) => ctx
        .Inject(EditorSlices.CommandDefinitions, CoreCommands.Definitions)
        .Inject(EditorSlices.Commands, new CommandRegistry(ctx));
}
