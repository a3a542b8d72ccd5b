using EditorTooltips.Documents;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Links;

namespace EditorTooltips;

/// <summary>Adds the link surfaces.</summary>
public static class LinkExtensions
{
    /// <summary>Lets links be previewed, edited and opened. Calling it again adds nothing, and without options changes nothing.</summary>
    public static Editor UseLinkTooltip(this Editor editor, LinkOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(editor);
        editor.Use<LinkPlugin>();
        return options is null ? editor : editor.Configure(ctx =>
        {
            if (ctx.IsInjected(LinkPlugin.Options))
                ctx.Set(LinkPlugin.Options, options);
        }, nameof(UseLinkTooltip));
    }

    /// <summary>Keeps the preview from some links, such as mentions, until the result is disposed or the plugin stops. They can still be opened.</summary>
    public static IDisposable SkipLinkPreview(this Ctx ctx, Func<SyntaxNode, bool> applies)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        ArgumentNullException.ThrowIfNull(applies);
        return ctx.Add(EditorSlices.PluginSpecs, new PluginSpec { Key = new PreviewOptOut(applies) });
    }
}
