namespace EditorTooltips;

/// <summary>Makes editors as the container describes them.</summary>
public interface IEditorFactory
{
    /// <summary>A new, idle editor with the registered plugins and a scope of its own. Dispose it to end the scope.</summary>
    Editor Make();
}
