using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Latex;

/// <summary>The syntax of maths, for a schema of your own.</summary>
public static class MathNodes
{
    /// <summary><c>$x$</c>, <c>$`x`$</c> or <c>$$x$$</c>. As on GitHub, each is part of a paragraph.</summary>
    public static NodeType Dollars { get; } =
        new("math", builder => builder.Extensions.Add(new DollarSyntax()), parsed => parsed is DollarInline);

    /// <summary>A fenced block whose language is <c>math</c>.</summary>
    public static NodeType Fence { get; } =
        new("mathFence", builder => builder.BlockParsers.Insert(0, new MathFenceParser()), MathFenceParser.Made);
}
