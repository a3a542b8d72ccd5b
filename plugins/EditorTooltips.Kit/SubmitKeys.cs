using Avalonia.Controls;
using Avalonia.Input;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>Makes Enter send, while the control has a <see cref="MarkdownEditor.SubmitCommand"/>.</summary>
/// <param name="owner">The control.</param>
/// <param name="publish">Brings its bindings up to date.</param>
internal sealed class SubmitKeys(MarkdownEditor owner, Action publish) : IEditorPlugin
{
    // After a list of suggestions, and before the keys of blocks.
    private const int Priority = 50;

    public PluginMeta Meta { get; } = new("Submit keys", "EditorTooltips.Kit");

    public void Prepare(Ctx ctx) => ctx.Add(EditorSlices.PluginSpecs, new PluginSpec
    {
        Key = new PluginKey(Meta.Name),
        Priority = Priority,
        Props = new EditorProps { HandleKeyDown = HandleKey },
    });

    /// <summary>A list that is still searching takes no Enter, but the message is plainly not finished.</summary>
    private static bool ShowsList(EditorView view) => FloatingTree.ShownIn(TopLevel.GetTopLevel(view.Control))
        .Any(box => box.VirtualReference?.Context == view.Control && box.Content?.Classes.Contains("suggestions") == true);

    private static bool IsInListItem(EditorState state) =>
        state.Document.LineAt(state.Selection.Head).Prefixes.Any(prefix => prefix.Node.Type == Nodes.ListItem);

    private bool HandleKey(EditorView view, KeyEventArgs e)
    {
        if (e.Key != Key.Enter || !view.IsEditable || owner.SubmitCommand is not { } command)
            return false;

        // With Enter taken, there would be no way to the next item.
        if (e.KeyModifiers == KeyModifiers.Shift && IsInListItem(view.State))
            return view.Keymap.Handle(new KeyEventArgs { Key = Key.Enter });
        if (e.KeyModifiers != KeyModifiers.None)
            return false;

        publish();
        if (!ShowsList(view) && command.CanExecute(owner.Markdown))
            command.Execute(owner.Markdown);
        return true;
    }
}
