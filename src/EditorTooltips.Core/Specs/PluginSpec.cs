namespace EditorTooltips;

/// <summary>What a plugin does in a live editor. Add it to <see cref="EditorSlices.PluginSpecs"/>; every part is optional.</summary>
/// <remarks>Whatever a part throws is logged and reported by <see cref="Editor.PluginFailed"/>, and typing goes on.</remarks>
public sealed record PluginSpec
{
    /// <summary>Names it in errors, and finds its state. Unique within an editor.</summary>
    public PluginKey? Key { get; init; }

    /// <summary>A value in every <see cref="EditorState"/>. Read it through a <see cref="PluginKey{T}"/>.</summary>
    public StateField? State { get; init; }

    /// <summary>Input handlers and decorations.</summary>
    public EditorProps? Props { get; init; }

    /// <summary>Makes the part that lives beside the view, once for each editor. Its first update follows at once.</summary>
    public Func<EditorView, IPluginView>? View { get; init; }

    /// <summary>
    /// Whether, in a read-only editor, its view waits until that is first pointed at, focused, selected in or given a command.
    /// Most messages of a chat never are. Default: false.
    /// </summary>
    public bool WaitsForUse { get; init; }

    /// <summary>Higher handles input first, and decorates last. Default: 0, and then the earlier plugin handles input first.</summary>
    public int Priority { get; init; }

    internal string Name => Key?.Name ?? "A plugin spec without a key";
}
