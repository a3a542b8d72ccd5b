using EditorTooltips.Hosting;

namespace EditorTooltips;

internal sealed class InitStage() : Stage("Init", StageTimers.Init, EditorTimers.InitReady)
{
    protected override void Inject(Ctx ctx) => ctx
        .Inject(EditorSlices.DefaultValue)
        .Inject(EditorSlices.BasePath)
        .Inject(EditorSlices.PluginSpecs)
        .Inject(EditorSlices.InputRules);
}
