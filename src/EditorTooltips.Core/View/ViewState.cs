using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>All that the page shows: the editor's state, and what only the view knows. The page and the inputs read it.</summary>
internal sealed class ViewState(EditorState state)
{
    public EditorState State { get; set; } = state;

    public ViewOptions Options { get; set; } = new();

    /// <summary>Which of the places that share the caret's offset it is in. Its own offset does not count.</summary>
    public CaretPosition CaretSide { get; set; }

    public RestingCaret Resting { get; set; }

    public Composition? Composition { get; set; }

    public bool HasFocus { get; set; }

    public bool IsPointerSelecting { get; set; }

    public bool UsesTouch { get; set; }

    public bool IsClosed { get; set; }

    public MarkdownDocument Document => State.Document;

    public TextSelection Selection => State.Selection;

    public CaretPosition Caret => CaretSide with { Offset = Selection.Head };

    public bool IsEditable => Options.Editable && !IsClosed;

    public bool RevealsMarkup => IsEditable && !Options.IsRich;
}
