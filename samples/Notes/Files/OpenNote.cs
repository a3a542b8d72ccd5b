using EditorTooltips;
using EditorTooltips.Documents;

namespace Notes;

/// <summary>The note in the window: its editor, its file, and whether the two differ.</summary>
internal sealed class OpenNote(IEditorFactory factory)
{
    private string _savedText = "";

    /// <summary>Raised when another editor has taken the place of the last.</summary>
    public event Action<Editor>? Replaced;

    /// <summary>Raised when the text, the file or <see cref="IsDirty"/> has changed.</summary>
    public event Action? Changed;

    public Editor? Editor { get; private set; }

    public MarkdownFile? File { get; private set; }

    public TextSnapshot Text { get; private set; } = new("");

    public bool IsDirty { get; private set; }

    public string Name => File is null ? "Untitled" : Path.GetFileName(File.Path);

    /// <summary>Each note gets an editor of its own, which parses a large text off the UI thread.</summary>
    /// <param name="file">Null for a note that has none yet.</param>
    /// <param name="text">What to show.</param>
    /// <param name="savedText">What it must equal to count as saved.</param>
    public async Task ShowAsync(MarkdownFile? file, string text, string savedText)
    {
        Editor editor = await factory.Make()
            .Configure(ctx => ctx
                .Set(EditorSlices.DefaultValue, text)
                .Set(EditorSlices.StateOptions, first => first with { Selection = TextSelection.Caret(FirstCaret.In(first.Document)) })
                .Set(EditorSlices.ViewOptions, new ViewOptions { Mode = EditorMode.Rich, Placeholder = "Write, or type / for a menu" }))
            .CreateAsync();
        Editor? old = Editor;
        (Editor, Text) = (editor, editor.View.State.Document.Text);
        editor.Ctx.Subscribe(EditorSlices.State, OnState);
        Replaced?.Invoke(editor);
        Adopt(file, savedText);
        if (old is not null)
            await old.DisposeAsync();
    }

    /// <summary>Shows what is on the disk now, at the same place.</summary>
    public void Reload(MarkdownFile file)
    {
        Editor?.SetMarkdown(file.Text);
        Adopt(file, file.Text);
    }

    public void Adopt(MarkdownFile? file, string savedText)
    {
        (File, _savedText) = (file, savedText);
        Editor?.Ctx.Set(EditorSlices.BasePath, Path.GetDirectoryName(file?.Path));
        Compare();
    }

    private void OnState(EditorState state)
    {
        if (state.Document.Text == Text)
            return;

        Text = state.Document.Text;
        Compare();
    }

    private void Compare()
    {
        IsDirty = Text.Length != _savedText.Length || Text.ToString() != _savedText;
        Changed?.Invoke();
    }
}
