using Markdig;

namespace EditorTooltips.Documents;

/// <summary>A kind of syntax: a <see cref="NodeType"/> or a <see cref="MarkType"/>. Types are compared by reference.</summary>
public abstract class SyntaxType
{
    private protected SyntaxType(string name, Action<MarkdownPipelineBuilder>? extension)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Extension = extension;
    }

    /// <summary>Unique within a schema.</summary>
    public string Name { get; }

    internal Action<MarkdownPipelineBuilder>? Extension { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
