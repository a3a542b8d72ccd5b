using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>A heading in an <see cref="Outline"/>. It stays the same object until its text or level changes.</summary>
public sealed class OutlineEntry
{
    private readonly Outline _outline;

    internal OutlineEntry(Outline outline, Heading heading) => (_outline, Heading) = (outline, heading);

    /// <summary>What a reader sees of it.</summary>
    public string Text => Heading.Text;

    /// <summary>From 1 to 6.</summary>
    public int Level => Heading.Level;

    /// <summary>The anchor that GitHub gives it, without the <c>#</c>.</summary>
    public string Slug => Heading.Slug;

    /// <summary>Where it is in the text as that stands now. Pass it to <c>view.ScrollTo</c>.</summary>
    public SourceRange Range => _outline.Locate(Heading.Range);

    internal Heading Heading { get; set; }

    /// <summary>Its text, which a list box without a template then shows.</summary>
    public override string ToString() => Text;

    internal bool Shows(Heading other) => other.Level == Level && other.Text == Text;
}
