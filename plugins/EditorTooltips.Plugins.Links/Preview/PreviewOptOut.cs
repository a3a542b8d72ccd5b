using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Links;

/// <summary>A rule for links without a preview. It is the key of a spec, since that list is there before the link plugin is.</summary>
internal sealed class PreviewOptOut(Func<SyntaxNode, bool> applies) : PluginKey("Links without a preview")
{
    public static bool Covers(EditorView view, SyntaxNode link) =>
        view.Ctx.Get(EditorSlices.PluginSpecs).Any(spec => spec.Key is PreviewOptOut rule && rule.AppliesTo(link));

    private bool AppliesTo(SyntaxNode link) => applies(link);
}
