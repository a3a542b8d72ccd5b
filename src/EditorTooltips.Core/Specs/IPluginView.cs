namespace EditorTooltips;

/// <summary>The part of a plugin that lives beside the view. It is disposed when its plugin leaves or the editor is destroyed.</summary>
public interface IPluginView : IDisposable
{
    /// <summary>Called after each change of state, and of the view's focus, options, composing or pointer selection.</summary>
    /// <param name="view">Already shows the new state. Dispatching from here is allowed.</param>
    /// <param name="previous">The state at the last call; the current one if only the view changed, and at the first call.</param>
    void Update(EditorView view, EditorState previous);
}
