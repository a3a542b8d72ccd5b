using Avalonia;
using Avalonia.Input;
using Avalonia.Input.TextInput;
using EditorTooltips.Documents;
using ImeSelection = Avalonia.Input.TextInput.TextSelection;

namespace EditorTooltips;

/// <summary>Text that an input method is still composing, and its cursor within that.</summary>
internal sealed record Composition(string Text, int Cursor);

/// <summary>Talks to the system's input method. Composing text is only drawn; the source changes when it is committed, as typed text.</summary>
internal sealed class InputMethodClient : TextInputMethodClient
{
    /// <summary>How much text the input method sees on each side of the caret.</summary>
    private const int Context = 200;

    private readonly EditorView _view;

    public InputMethodClient(EditorView view)
    {
        _view = view;
        TextInputOptions.SetMultiline(view.Host, true);
        view.Host.AddHandler(InputElement.TextInputEvent, (_, _) => SetPreeditText(null), Avalonia.Interactivity.RoutingStrategies.Tunnel);
        view.Host.TextInputMethodClientRequested += (_, e) =>
        {
            if (view.IsEditable && e.Source == view.Host)
                e.Client = this;
        };
    }

    public Composition? Composition { get; private set; }

    public override Visual TextViewVisual => _view.Page;

    public override bool SupportsPreedit => true;

    public override bool SupportsSurroundingText => true;

    public override string SurroundingText => _view.State.Document.Text.GetText(Surroundings);

    public override Rect CursorRectangle => _view.Page.EnsureLayout() && _view.Geometry.CaretRow(_view.Caret, Composition?.Cursor ?? 0) is { } row ? row.WithWidth(1) : default;

    public override ImeSelection Selection
    {
        get => new(ToLocal(_view.State.Selection.Anchor), ToLocal(_view.State.Selection.Head));
        set => _view.Dispatch(_view.State.CreateTransaction().Select(ToOffset(value.Start), ToOffset(value.End)));
    }

    private SourceRange Surroundings
    {
        get
        {
            int caret = _view.State.Selection.Head;
            SourceRange line = _view.State.Document.Text.LineAt(caret);
            return new SourceRange(Math.Max(line.From, caret - Context), Math.Min(line.To, caret + Context));
        }
    }

    public override void SetPreeditText(string? preeditText) => SetPreeditText(preeditText, null);

    public override void SetPreeditText(string? preeditText, int? cursorPos)
    {
        Composition? next = string.IsNullOrEmpty(preeditText) || !_view.IsEditable ? null
            : new Composition(preeditText, Math.Clamp(cursorPos ?? preeditText.Length, 0, preeditText.Length));
        if (next == Composition)
            return;

        Composition = next;
        if (next is not null)
            _view.Page.Reveal(_view.Caret);
        _view.OnChanged();
    }

    public void Cancel()
    {
        if (Composition is null)
            return;

        RequestReset();
        SetPreeditText(null);
    }

    public void OnEditableChanged()
    {
        if (!_view.IsEditable)
            Cancel();
        InputMethod.SetIsInputMethodEnabled(_view.Host, _view.IsEditable);
    }

    public void OnCaretMoved()
    {
        if (!_view.HasFocus)
            return;

        RaiseCursorRectangleChanged();
        RaiseSurroundingTextChanged();
        RaiseSelectionChanged();
    }

    private int ToLocal(int offset) => Math.Clamp(offset - Surroundings.From, 0, Surroundings.Length);

    private int ToOffset(int local) => Surroundings.From + Math.Clamp(local, 0, Surroundings.Length);
}
