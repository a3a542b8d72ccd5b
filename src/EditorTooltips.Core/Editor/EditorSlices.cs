using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>Turns text into a document of the editor's schema.</summary>
public delegate MarkdownDocument MarkdownParser(string markdown);

/// <summary>Gives back the very text of a document, or of a range of it.</summary>
public delegate string MarkdownSerializer(MarkdownDocument document, SourceRange? range = null);

/// <summary>The editor's own slices. Append to a list with <see cref="Ctx.Add"/>; a live editor follows every list.</summary>
public static class EditorSlices
{
    /// <summary>The editor itself.</summary>
    public static SliceKey<Editor> Editor { get; } = new("editor", null!);

    /// <summary>The text that each creation starts from. Default: empty.</summary>
    public static SliceKey<string> DefaultValue { get; } = new("defaultValue", "");

    /// <summary>Read once, when the view is made. Default: none, and the application mounts <see cref="EditorView.Control"/> itself.</summary>
    public static SliceKey<EditorRoot?> Root { get; } = new("root", null);

    /// <summary>Classes, name and automation name of the editor's control.</summary>
    public static SliceKey<RootAttributes> RootAttributes { get; } = new("rootAttributes", new());

    /// <summary>The folder that relative links and images start from. Default: none, and they lead nowhere.</summary>
    public static SliceKey<string?> BasePath { get; } = new("basePath", null);

    /// <summary>The nodes and marks that make up the schema, with their looks. Of two with one name, the later counts.</summary>
    public static SliceKey<IReadOnlyList<SyntaxSpec>> Syntax { get; } = new("syntax", []);

    /// <summary>Plugin states, props and views.</summary>
    public static SliceKey<IReadOnlyList<PluginSpec>> PluginSpecs { get; } = new("pluginSpecs", []);

    /// <summary>Tried in order after each typed text; the first that gives a transaction wins.</summary>
    public static SliceKey<IReadOnlyList<InputRule>> InputRules { get; } = new("inputRules", []);

    /// <summary>What each command key does. Of two with one key, the later counts.</summary>
    public static SliceKey<IReadOnlyList<EditorCommand>> CommandDefinitions { get; } = new("commandDefinitions", []);

    /// <summary>Key gestures and their commands, before any <see cref="EditorTooltips.Keymap.Rebind"/>.</summary>
    public static SliceKey<IReadOnlyList<Shortcut>> Shortcuts { get; } = new("shortcuts", []);

    /// <summary>Where images come from when they are not local files, tried in order. Default: nowhere.</summary>
    public static SliceKey<IReadOnlyList<IImageSource>> ImageSources { get; } = new("imageSources", []);

    /// <summary>What reads images that are not PNG, JPEG, GIF, WebP or BMP, tried in order. Default: nothing.</summary>
    public static SliceKey<IReadOnlyList<IImageDecoder>> ImageDecoders { get; } = new("imageDecoders", []);

    /// <summary>The limits on images.</summary>
    public static SliceKey<ImageOptions> ImageOptions { get; } = new("imageOptions", new());

    /// <summary>How much undo remembers. A live editor follows it from its next edit.</summary>
    public static SliceKey<UndoLimit> UndoLimit { get; } = new("undoLimit", new());

    /// <summary>Made from <see cref="Syntax"/>, and again whenever that changes.</summary>
    public static SliceKey<Schema> Schema { get; } = new("schema", null!) { ReadyAfter = EditorTimers.SchemaReady };

    /// <summary>Follows <see cref="Schema"/>.</summary>
    public static SliceKey<MarkdownParser> Parser { get; } = new("parser", null!) { ReadyAfter = EditorTimers.ParserReady };

    /// <summary>What <see cref="EditorTooltips.Editor.GetMarkdown"/> calls.</summary>
    public static SliceKey<MarkdownSerializer> Serializer { get; } = new("serializer", null!) { ReadyAfter = EditorTimers.SerializerReady };

    /// <summary>There from the prepare phase on; every command refuses until the view is made.</summary>
    public static SliceKey<CommandRegistry> Commands { get; } = new("commands", null!) { ReadyAfter = EditorTimers.CommandsReady };

    /// <summary>There from the prepare phase on, so that a configuration can rebind keys.</summary>
    public static SliceKey<Keymap> Keymap { get; } = new("keymap", null!) { ReadyAfter = EditorTimers.KeymapReady };

    /// <summary>Overrides the document or selection of the first state. Default: changes nothing.</summary>
    public static SliceKey<Func<EditorStateOptions, EditorStateOptions>> StateOptions { get; } = new("stateOptions", options => options);

    /// <summary>The current state: subscribe to hear of every change. Change it only by <see cref="EditorView.Dispatch(Transaction)"/>.</summary>
    public static SliceKey<EditorState> State { get; } = new("state", null!) { ReadyAfter = EditorTimers.EditorStateReady };

    /// <summary>A live view follows it.</summary>
    public static SliceKey<ViewOptions> ViewOptions { get; } = new("viewOptions", new());

    /// <summary>The view.</summary>
    public static SliceKey<EditorView> View { get; } = new("view", null!) { ReadyAfter = EditorTimers.EditorViewReady };
}
