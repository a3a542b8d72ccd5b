namespace EditorTooltips.Hosting;

/// <summary>A plugin or a configuration failed. The cause is the inner exception.</summary>
/// <param name="pluginName">The display name of what failed.</param>
/// <param name="activity">Completes the sentence "… failed while".</param>
/// <param name="cause">What it threw.</param>
public sealed class PluginException(string pluginName, string activity, Exception cause)
    : Exception($"'{pluginName}' failed while {activity}: {cause?.Message}", cause)
{
    /// <summary>The display name of what failed.</summary>
    public string PluginName { get; } = pluginName;
}
