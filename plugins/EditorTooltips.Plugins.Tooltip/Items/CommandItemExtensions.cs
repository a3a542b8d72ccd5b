using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips;

/// <summary>Lets a plugin offer items to a surface that may be added before it, after it or never.</summary>
public static class CommandItemExtensions
{
    /// <summary>Offers toolbar buttons, slash menu rows and the like, until the result is disposed or the plugin stops.</summary>
    public static IDisposable AddItems(this Ctx ctx, params IEnumerable<CommandItem> items)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        CommandItem[] offered = [.. items];
        if (Array.IndexOf(offered, null) >= 0)
            throw new ArgumentException("An item is null.", nameof(items));

        // The editor's list of specs is there from the start, which a slice of the surface's own would not be.
        return ctx.Add(EditorSlices.PluginSpecs, new PluginSpec { Key = new Offer(offered) });
    }

    /// <summary>For a surface: its own items, then those on offer. They can change only when <see cref="EditorSlices.PluginSpecs"/> does.</summary>
    public static IReadOnlyList<T> GetItems<T>(this Ctx ctx, IEnumerable<T> own)
        where T : CommandItem
    {
        ArgumentNullException.ThrowIfNull(ctx);
        IEnumerable<T> offered = ctx.Get(EditorSlices.PluginSpecs).Select(spec => spec.Key).OfType<Offer>().SelectMany(offer => offer.Items).OfType<T>();
        return [.. own.Concat(offered).GroupBy(item => item.Id).Select(same => same.Last())];
    }

    private sealed class Offer(CommandItem[] items) : PluginKey("Offered items")
    {
        public CommandItem[] Items => items;
    }
}
