using System.Runtime.CompilerServices;

namespace EditorTooltips.Hosting;

/// <summary>How errors and the inspector speak of a plugin.</summary>
/// <param name="Name">Its display name.</param>
/// <param name="Package">The package that it comes in.</param>
/// <param name="Group">A heading to list it under; "System" for the editor's own.</param>
public sealed record PluginMeta(string Name, string? Package = null, string? Group = null)
{
    /// <summary>An assembly makes its name anew each time that it is asked.</summary>
    private static readonly ConditionalWeakTable<Type, PluginMeta> OfTypes = [];

    /// <summary>Named after a class and its assembly.</summary>
    public static PluginMeta Of(Type type)
    {
        ArgumentNullException.ThrowIfNull(type);
        return OfTypes.GetValue(type, static type => new(type.Name, type.Assembly.GetName().Name));
    }
}
