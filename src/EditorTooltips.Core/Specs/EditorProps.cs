using Avalonia.Input;

namespace EditorTooltips;

/// <summary>Input handlers and decorations. A handler returns true to keep the input from later handlers and from the editor.</summary>
public sealed record EditorProps
{
    /// <summary>Runs before the keymap, and never for a key that an input method is using.</summary>
    public Func<EditorView, KeyEventArgs, bool>? HandleKeyDown { get; init; }

    /// <summary>Runs before typed or committed text replaces the selection. Not in a read-only editor.</summary>
    public Func<EditorView, string, bool>? HandleTextInput { get; init; }

    /// <summary>Runs before pasted text, which already has the document's line endings, replaces the selection. Not in a read-only editor.</summary>
    public Func<EditorView, string, bool>? HandlePaste { get; init; }

    /// <summary>Gets all that is pasted, HTML, pictures and files too, before the same plugin's <see cref="HandlePaste"/>. Not in a read-only editor.</summary>
    public Func<EditorView, TransferContent, bool>? HandleClipboard { get; init; }

    /// <summary>Gets what another application drops on the text. A drop that no plugin takes bubbles on. Not in a read-only editor.</summary>
    public Func<EditorView, Drop, bool>? HandleDrop { get; init; }

    /// <summary>Runs before a press moves the caret.</summary>
    public Func<EditorView, PointerPressedEventArgs, bool>? HandlePointerPressed { get; init; }

    /// <summary>Runs for every move over the page, with or without a button.</summary>
    public Func<EditorView, PointerEventArgs, bool>? HandlePointerMoved { get; init; }

    /// <summary>Runs on release. A selection drag ends whatever it returns.</summary>
    public Func<EditorView, PointerReleasedEventArgs, bool>? HandlePointerReleased { get; init; }

    /// <summary>Decorates one line, after the looks of its nodes. Runs for each visible line at each change, so keep it cheap.</summary>
    public Action<LineDecorations>? Decorations { get; init; }
}
