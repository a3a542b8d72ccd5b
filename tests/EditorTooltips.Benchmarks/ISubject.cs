namespace EditorTooltips.Benchmarks;

/// <summary>What the editor and the floor can both do.</summary>
internal interface ISubject
{
    string Name { get; }

    int Length { get; }

    bool IsCaretInView { get; }

    void Open(string source);

    void Close();

    /// <summary>Focuses, puts the caret at an offset and scrolls to it.</summary>
    void Jump(int offset);

    /// <summary>Selects nothing, and returns once any toolbar has gone.</summary>
    void Deselect(int caret);

    void Select(int anchor, int head);

    void ToggleBold();

    /// <summary>Throws unless the selection is as bold as said, and has its toolbar if the subject has one.</summary>
    void CheckSelection(bool isBold);

    void Type(char character);

    string GetMarkdown();
}
