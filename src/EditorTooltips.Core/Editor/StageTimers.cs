using EditorTooltips.Hosting;
using TimerList = EditorTooltips.Hosting.SliceKey<System.Collections.Generic.IReadOnlyList<EditorTooltips.Hosting.TimerKey>>;

namespace EditorTooltips;

/// <summary>
/// The timers that each stage waits for. To hold a stage back, record a timer and <see cref="Ctx.Add"/> it here,
/// in the prepare phase or before the run phase first awaits.
/// </summary>
public static class StageTimers
{
    /// <summary>Default: none.</summary>
    public static TimerList Config { get; } = new("configTimers", []);

    /// <summary>Default: ConfigReady.</summary>
    public static TimerList Init { get; } = new("initTimers", [EditorTimers.ConfigReady]);

    /// <summary>Default: InitReady.</summary>
    public static TimerList Schema { get; } = new("schemaTimers", [EditorTimers.InitReady]);

    /// <summary>Default: SchemaReady.</summary>
    public static TimerList Parser { get; } = new("parserTimers", [EditorTimers.SchemaReady]);

    /// <summary>Default: SchemaReady.</summary>
    public static TimerList Serializer { get; } = new("serializerTimers", [EditorTimers.SchemaReady]);

    /// <summary>Default: SchemaReady.</summary>
    public static TimerList Commands { get; } = new("commandsTimers", [EditorTimers.SchemaReady]);

    /// <summary>Default: CommandsReady.</summary>
    public static TimerList Keymap { get; } = new("keymapTimers", [EditorTimers.CommandsReady]);

    /// <summary>Default: ParserReady, SerializerReady, CommandsReady and KeymapReady.</summary>
    public static TimerList EditorState { get; } = new("editorStateTimers", [EditorTimers.ParserReady, EditorTimers.SerializerReady, EditorTimers.CommandsReady, EditorTimers.KeymapReady]);

    /// <summary>Default: EditorStateReady.</summary>
    public static TimerList EditorView { get; } = new("editorViewTimers", [EditorTimers.EditorStateReady]);
}
