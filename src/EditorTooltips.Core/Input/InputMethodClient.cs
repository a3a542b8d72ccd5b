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

    private readonly InputElement _host;
    private readonly ViewState _shown;
    private readonly PageView _page;
    private readonly ChangeFlow _flow;

    public InputMethodClient(InputElement host, ViewState shown, PageView page, ChangeFlow flow)
    {
        (_host, _shown, _page, _flow) = (host, shown, page, flow);
        TextInputOptions.SetMultiline(host, true);
        host.AddHandler(InputElement.TextInputEvent, (_, _) => SetPreeditText(null), Avalonia.Interactivity.RoutingStrategies.Tunnel);
        host.TextInputMethodClientRequested += (_, e) =>
        {
            if (shown.IsEditable && e.Source == host)
                e.Client = this;
        };
    }

    public override Visual TextViewVisual => _page;

    public override bool SupportsPreedit => true;

    public override bool SupportsSurroundingText => true;

    public override string SurroundingText => _shown.Document.Text.GetText(Surroundings);

    public override Rect CursorRectangle =>
        _page.EnsureLayout() && _page.Geometry.CaretRow(_shown.Caret, _shown.Composition?.Cursor ?? 0) is { } row ? row.WithWidth(1) : default;

    public override ImeSelection Selection
    {
        get => new(ToLocal(_shown.Selection.Anchor), ToLocal(_shown.Selection.Head));
        set => _flow.Dispatch(_shown.State.CreateTransaction().Select(ToOffset(value.Start), ToOffset(value.End)));
    }

    private SourceRange Surroundings
    {
        get
        {
            int caret = _shown.Selection.Head;
            SourceRange line = _shown.Document.Text.LineAt(caret);
            return new SourceRange(Math.Max(line.From, caret - Context), Math.Min(line.To, caret + Context));
        }
    }

    public override void SetPreeditText(string? preeditText) => SetPreeditText(preeditText, null);

    public override void SetPreeditText(string? preeditText, int? cursorPos)
    {
        Composition? next = string.IsNullOrEmpty(preeditText) || !_shown.IsEditable ? null
            : new Composition(preeditText, Math.Clamp(cursorPos ?? preeditText.Length, 0, preeditText.Length));
        if (next == _shown.Composition)
            return;

        _shown.Composition = next;
        if (next is not null)
            _page.ScrollTo(_shown.Caret);
        _flow.Refresh();
    }

    public void Cancel()
    {
        if (_shown.Composition is null)
            return;

        RequestReset();
        SetPreeditText(null);
    }

    public void OnEditableChanged()
    {
        if (!_shown.IsEditable)
            Cancel();
        InputMethod.SetIsInputMethodEnabled(_host, _shown.IsEditable);
    }

    public void OnCaretMoved()
    {
        if (!_shown.HasFocus)
            return;

        RaiseCursorRectangleChanged();
        RaiseSurroundingTextChanged();
        RaiseSelectionChanged();
    }

    private int ToLocal(int offset) => Math.Clamp(offset - Surroundings.From, 0, Surroundings.Length);

    private int ToOffset(int local) => Surroundings.From + Math.Clamp(local, 0, Surroundings.Length);
}
