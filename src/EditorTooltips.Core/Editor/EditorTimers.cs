using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>The nine stages of creation. Each has a minute of its own, counted from when the stages before it are done.</summary>
public static class EditorTimers
{
    /// <summary>Every configuration has run.</summary>
    public static TimerKey ConfigReady { get; } = Stage(nameof(ConfigReady));

    /// <summary>The default value, the root and the lists of plugins are settled.</summary>
    public static TimerKey InitReady { get; } = Stage(nameof(InitReady));

    /// <summary><see cref="EditorSlices.Schema"/> can be read.</summary>
    public static TimerKey SchemaReady { get; } = Stage(nameof(SchemaReady));

    /// <summary><see cref="EditorSlices.Parser"/> can be read.</summary>
    public static TimerKey ParserReady { get; } = Stage(nameof(ParserReady));

    /// <summary><see cref="EditorSlices.Serializer"/> can be read.</summary>
    public static TimerKey SerializerReady { get; } = Stage(nameof(SerializerReady));

    /// <summary>The commands of the first state are registered.</summary>
    public static TimerKey CommandsReady { get; } = Stage(nameof(CommandsReady));

    /// <summary>The shortcuts of the first state are registered.</summary>
    public static TimerKey KeymapReady { get; } = Stage(nameof(KeymapReady));

    /// <summary><see cref="EditorSlices.State"/> can be read.</summary>
    public static TimerKey EditorStateReady { get; } = Stage(nameof(EditorStateReady));

    /// <summary><see cref="EditorSlices.View"/> can be read, and its control is in the root.</summary>
    public static TimerKey EditorViewReady { get; } = Stage(nameof(EditorViewReady));

    private static TimerKey Stage(string name) => new(name, TimeSpan.FromMinutes(1));
}
