namespace EditorTooltips.Documents;

/// <summary>What a block can be turned into, or put into. A heading's value is its level.</summary>
public enum BlockKind
{
    /// <summary>Plain text. It counts as set only outside lists and quotes.</summary>
    Paragraph,

    /// <summary><c>#</c></summary>
    Heading1,

    /// <summary><c>##</c></summary>
    Heading2,

    /// <summary><c>###</c></summary>
    Heading3,

    /// <summary><c>####</c></summary>
    Heading4,

    /// <summary><c>#####</c></summary>
    Heading5,

    /// <summary><c>######</c></summary>
    Heading6,

    /// <summary>It counts as set at any depth inside a quote.</summary>
    Quote,

    /// <summary>Items with a bullet and no task box.</summary>
    BulletList,

    /// <summary>Items with a number and no task box.</summary>
    NumberedList,

    /// <summary>Items with a task box, whatever their marker.</summary>
    TaskList,

    /// <summary>Fenced when it is made; indented code counts too.</summary>
    CodeBlock,
}
