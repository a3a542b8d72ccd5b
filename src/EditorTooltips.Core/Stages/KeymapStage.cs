using EditorTooltips.Hosting;

namespace EditorTooltips;

internal sealed class KeymapStage() : Stage("Keymap", StageTimers.Keymap, EditorTimers.KeymapReady)
{
    protected override void Inject(Ctx ctx) => ctx
        .Inject(EditorSlices.Shortcuts, CoreCommands.Shortcuts)
        .Inject(EditorSlices.Keymap, new Keymap(ctx));
}
