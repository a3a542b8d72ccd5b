using Avalonia;
using Avalonia.Threading;
using Avalonia.VisualTree;
using EditorTooltips.Plugins.Presets;
using EditorTooltips.Plugins.Toolbar;
using EditorTooltips.Testing;

namespace EditorTooltips.Benchmarks;

/// <summary>The Kit's control with every plugin, code colours included, and a toolbar that does not wait.</summary>
internal sealed class KitSubject(Stage stage, EditorMode mode = EditorMode.Rich) : ISubject
{
    public string Name => $"{mode} mode";

    public MarkdownEditor Control { get; private set; }

    public EditorView View => Control.Editor.View;

    public int Length => View.State.Document.Length;

    public bool IsCaretInView => View.GetRects(View.State.Selection.Range).Count > 0;

    /// <summary>Null while it is hidden.</summary>
    private Visual Toolbar => stage.Window.GetVisualDescendants().FirstOrDefault(visual => visual.Classes.Contains("toolbar") && !visual.Classes.Contains("table-toolbar") && visual.IsEffectivelyVisible);

    public void Open(string source)
    {
        var created = new DispatcherFrame();
        Control = new MarkdownEditor { Markdown = source, Mode = mode };
        Control.EditorCreating += (_, editor) => editor.UseCodeHighlight().UseLatex().UseSvg().UseToolbar(new ToolbarOptions { Debounce = TimeSpan.Zero });
        Control.EditorCreated += (_, _) => created.Continue = false;
        Control.PluginFailed += (_, failure) => Environment.FailFast(failure.ToString());
        stage.Window.Content = Control;
        if (created.Continue)
            Dispatcher.UIThread.PushFrame(created);
    }

    public void Close()
    {
        Task closing = Control.DisposeAsync().AsTask();
        stage.Window.Content = Control = null;
        while (!closing.IsCompleted)
            stage.Window.Settle();
    }

    public void Jump(int offset)
    {
        View.Focus();
        View.Dispatch(View.State.CreateTransaction().Select(offset).ScrollIntoView());
    }

    public void Select(int anchor, int head) => View.Dispatch(View.State.CreateTransaction().Select(anchor, head));

    public void Deselect(int caret)
    {
        Select(caret, caret);
        stage.Draw();
        while (Toolbar is not null)
            stage.Idle(TimeSpan.FromMilliseconds(20));
    }

    public void ToggleBold() => View.Commands.Execute(EditingCommands.ToggleBold);

    public void CheckSelection(bool isBold)
    {
        Stage.Check(View.Commands.IsActive(EditingCommands.ToggleBold) == isBold, "Bold did not toggle.");
        Stage.Check(Toolbar is { } toolbar && Math.Abs(View.GetRects(View.State.Selection.Range)[0].Top - 8 - stage.Window.BoundsOf(toolbar).Bottom) < 4, "The toolbar is not 8 px above the selection.");
    }

    public void Type(char character) => Stage.Type(View.Control, character);

    public string GetMarkdown() => Control.Editor.GetMarkdown();
}
