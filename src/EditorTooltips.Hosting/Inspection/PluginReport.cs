namespace EditorTooltips.Hosting;

/// <summary>What the inspector knows of one plugin.</summary>
/// <param name="Meta">Its display name, package and group.</param>
/// <param name="InjectedSlices">Names, in the order of injection.</param>
/// <param name="ReadSlices">Names, in alphabetical order.</param>
/// <param name="Timers">Those that it recorded.</param>
public sealed record PluginReport(PluginMeta Meta, IReadOnlyList<string> InjectedSlices, IReadOnlyList<string> ReadSlices, IReadOnlyList<TimerReport> Timers);
