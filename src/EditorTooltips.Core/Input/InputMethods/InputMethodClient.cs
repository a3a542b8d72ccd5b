using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Input.TextInput;
using Avalonia.Interactivity;
using EditorTooltips.Hosting;
using ImeSelection = Avalonia.Input.TextInput.TextSelection;

namespace EditorTooltips;

/// <summary>Text that an input method is still composing, and its cursor within that.</summary>
internal sealed record Composition(string Text, int Cursor);

/// <summary>
/// Talks to the system's input method. Composing text is only drawn, until it is committed as typed text.
/// </summary>
internal sealed class InputMethodClient : TextInputMethodClient
{
    private readonly Ctx _ctx;
    private readonly Control _host;
    private readonly ViewState _shown;
    private readonly PageView _page;
    private readonly ChangeFlow _flow;
    private readonly Surroundings _surroundings;
    private readonly Typing _typing;
    private readonly LateConnection _connection;
    private EditorState _told;

    public InputMethodClient(
        Ctx ctx, Control host, ViewState shown, PageView page, ChangeFlow flow, Surroundings surroundings, Typing typing)
    {
        (_ctx, _host, _shown, _page, _flow) = (ctx, host, shown, page, flow);
        (_surroundings, _typing, _told) = (surroundings, typing, shown.State);
        _connection = new LateConnection(host, this, ctx.Time, RaiseCursorRectangleChanged);
        TextInputOptions.SetMultiline(host, true);
        flow.Applied += surroundings.OnApplied;
        flow.Refreshed += TellOfChanges;
        host.AddHandler(InputElement.TextInputEvent, (_, _) => SetPreeditText(null), RoutingStrategies.Tunnel);
        host.TextInputMethodClientRequested += (_, e) =>
        {
            if (shown.IsEditable && e.Source == host)
                e.Client = this;
        };
    }

    /// <summary>
    /// Not the page, which a right-to-left window does not mirror: back ends take the rectangle to be of either.
    /// </summary>
    public override Visual TextViewVisual => _host;

    public override bool SupportsPreedit => true;

    public override bool SupportsSurroundingText => true;

    public override string SurroundingText => _surroundings.Text;

    public override Rect CursorRectangle
    {
        get
        {
            if (!_page.EnsureLayout()
                || _page.Geometry.CaretRow(_shown.Caret, _shown.Composition?.Cursor ?? 0) is not { } row)
                return default;

            return row.WithWidth(1).TransformToAABB(_page.TransformToVisual(_host) ?? Matrix.Identity);
        }
    }

    public override ImeSelection Selection
    {
        get => _surroundings.Selection;
        set
        {
            if (_shown.IsClosed || _surroundings.ToSource(value) is not { } selection)
                return;

            _flow.Dispatch(_shown.State.CreateTransaction().Select(selection));
            _typing.OnInputMethodSelected();
        }
    }

    public override void SetPreeditText(string? preeditText) => SetPreeditText(preeditText, null);

    public override void SetPreeditText(string? preeditText, int? cursorPos)
    {
        Composition? next = string.IsNullOrEmpty(preeditText) || !_shown.IsEditable ? null
            : new Composition(preeditText, Math.Clamp(cursorPos ?? preeditText.Length, 0, preeditText.Length));
        if (next == _shown.Composition)
            return;

        if (_shown.Composition is null)
            _typing.OnCompositionStarted();
        _shown.Composition = next;
        if (next is not null)
            _page.ScrollTo(_shown.Caret);
        _flow.Refresh();
    }

    public override void ExecuteContextMenuAction(ContextMenuAction action)
    {
        CommandKey command = action switch
        {
            ContextMenuAction.Cut => CoreCommands.Cut,
            ContextMenuAction.Copy => CoreCommands.Copy,
            ContextMenuAction.Paste => CoreCommands.Paste,
            _ => CoreCommands.SelectAll,
        };
        _ctx.Get(EditorSlices.Commands).Execute(command);
    }

    /// <summary>Ends a composition and keeps what shows of it, which in Korean is a finished syllable.</summary>
    public void Commit()
    {
        if (_shown.Composition is not { } composition)
            return;

        SetPreeditText(null);
        _typing.CommitEarly(composition.Text);
        RequestReset();
    }

    public void ShowKeyboard()
    {
        if (_shown.IsEditable)
            RaiseInputPaneActivationRequested();
    }

    public void OnFocusChanged(bool hasFocus)
    {
        if (!hasFocus)
            Commit();
        _connection.SetWanted(hasFocus && _shown.IsEditable);
    }

    /// <summary>Also for a view that has closed.</summary>
    public void OnEditableChanged()
    {
        if (!_shown.IsEditable && _shown.Composition is not null)
        {
            RequestReset();
            SetPreeditText(null);
        }

        InputMethod.SetIsInputMethodEnabled(_host, _shown.IsEditable);
        _connection.SetWanted(_shown.HasFocus && _shown.IsEditable);
    }

    public void OnLaidOut()
    {
        if (_shown.HasFocus)
            RaiseCursorRectangleChanged();
    }

    private void TellOfChanges()
    {
        (EditorState before, _told) = (_told, _shown.State);
        if (!_shown.HasFocus || (before.Document == _told.Document && before.Selection == _told.Selection))
            return;

        RaiseSurroundingTextChanged();
        RaiseSelectionChanged();

        // Otherwise a layout is due, and tells of it.
        if (_page.IsMeasureValid && _page.IsArrangeValid)
            RaiseCursorRectangleChanged();
    }
}
