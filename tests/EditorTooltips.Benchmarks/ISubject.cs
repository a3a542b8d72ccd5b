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

    void Type(char character);

    string GetMarkdown();
}
