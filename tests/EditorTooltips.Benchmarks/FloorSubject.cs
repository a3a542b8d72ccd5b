using Avalonia.Controls;
using Avalonia.Controls.Presenters;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using AvaloniaEdit.Document;
using AvaloniaEdit.Editing;
using EditorTooltips.Testing;

namespace EditorTooltips.Benchmarks;

/// <summary>A bare, wrapping text area whose template holds nothing but its view. It has no toolbar, and its bold is two asterisks on either side.</summary>
internal sealed class FloorSubject(Stage stage) : ISubject
{
    private TextArea _area;

    public string Name => "Floor";

    public int Length => _area.Document.TextLength;

    public bool IsCaretInView => _area.Caret.CalculateCaretRectangle().Y - _area.TextView.VerticalOffset is >= 0 and < 700;

    private bool IsBold => _area.Document.GetText(_area.Selection.SurroundingSegment.Offset - 2, 2) == "**";

    public void Open(string source)
    {
        _area = new TextArea
        {
            Document = new TextDocument(source),
            FontSize = 16,
            Template = new FuncControlTemplate((_, names) => new ContentPresenter { Name = "PART_CP" }.RegisterInNameScope(names)),
        };
        _area.Options.EnableHyperlinks = _area.Options.EnableEmailHyperlinks = false;
        stage.Window.Content = new ScrollViewer { Content = _area, HorizontalScrollBarVisibility = ScrollBarVisibility.Disabled };
    }

    public void Close() => stage.Window.Content = _area = null;

    public void Jump(int offset)
    {
        _area.Focus();
        _area.Caret.Offset = offset;

        // Lines get their real heights only once they are in sight, which moves the caret.
        for (int tries = 0; tries < 5 && !IsCaretInView; tries++)
        {
            ((ScrollViewer)stage.Window.Content).Offset = new Avalonia.Vector(0, _area.Caret.CalculateCaretRectangle().Y - 350);
            stage.Window.Settle();
        }
    }

    public void Deselect(int caret) => Select(caret, caret);

    public void Select(int anchor, int head) => (_area.Selection, _area.Caret.Offset) = (Selection.Create(_area, anchor, head), head);

    public void ToggleBold()
    {
        (int start, int end, bool isBold) = (_area.Selection.SurroundingSegment.Offset, _area.Selection.SurroundingSegment.EndOffset, IsBold);
        using (_area.Document.RunUpdate())
        {
            _area.Document.Replace(end, isBold ? 2 : 0, isBold ? "" : "**");
            _area.Document.Replace(isBold ? start - 2 : start, isBold ? 2 : 0, isBold ? "" : "**");
        }

        Select(start + (isBold ? -2 : 2), end + (isBold ? -2 : 2));
    }

    public void CheckSelection(bool isBold) => Stage.Check(IsBold == isBold, "Bold did not toggle.");

    public void Type(char character) => Stage.Type(_area, character);

    public string GetMarkdown() => _area.Document.GetText(0, Length);
}
