using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>The nine internal plugins, which every editor has before any other. They use nothing that your plugin cannot.</summary>
public static class EditorStages
{
    /// <summary>Runs the configurations in order.</summary>
    public static IEditorPlugin Config { get; } = new ConfigStage();

    /// <summary>Injects the slices that belong to no later stage.</summary>
    public static IEditorPlugin Init { get; } = new InitStage();

    /// <summary>Makes the schema from the registered nodes and marks.</summary>
    public static IEditorPlugin Schema { get; } = new SchemaStage();

    /// <summary>Makes the parser for the schema.</summary>
    public static IEditorPlugin Parser { get; } = new ParserStage();

    /// <summary>Makes the serializer.</summary>
    public static IEditorPlugin Serializer { get; } = new SerializerStage();

    /// <summary>Makes the command registry, with <see cref="CoreCommands"/> in it.</summary>
    public static IEditorPlugin Commands { get; } = new CommandsStage();

    /// <summary>Makes the keymap.</summary>
    public static IEditorPlugin Keymap { get; } = new KeymapStage();

    /// <summary>Parses the default value into the first state.</summary>
    public static IEditorPlugin EditorState { get; } = new EditorStateStage();

    /// <summary>Makes the view and mounts it.</summary>
    public static IEditorPlugin EditorView { get; } = new EditorViewStage();

    internal static IReadOnlyList<IEditorPlugin> All { get; } = [Config, Init, Schema, Parser, Serializer, Commands, Keymap, EditorState, EditorView];
}
