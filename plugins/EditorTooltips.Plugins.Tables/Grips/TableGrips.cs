using Avalonia.Input;
using Avalonia.Interactivity;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Tables;

/// <summary>Shows two grips and two pluses around the table under the mouse. They go with the next key or scroll.</summary>
internal sealed class TableGrips : IPluginView
{
    private const string Plus = "M12 4v16M4 12h16";
    private const string Across = "M3 8.5h18M3 15.5h18";
    private const string Upright = "M8.5 3v18M15.5 3v18";

    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(300);

    private readonly EditorView _view;
    private readonly DelayedAction _leaving = new();
    private Grip[] _grips = [];
    private HoveredCell? _cell;
    private GripDrag? _drag;

    public TableGrips(EditorView view)
    {
        _view = view;
        view.Control.AddHandler(InputElement.PointerMovedEvent, OnMoved, handledEventsToo: true);
        view.Control.PointerExited += OnExited;
        view.LayoutChanged += OnLayoutChanged;
    }

    private bool IsWanted => _view is { IsEditable: true, Options.SourceMode: false } && _view.Ctx.Get(TablesPlugin.Options).ShowsGrips;

    public void Update(EditorView view, EditorState previous)
    {
        if (_cell is not null && (view.State != previous || !IsWanted))
            Show(null);
    }

    public void Dispose()
    {
        _view.Control.RemoveHandler(InputElement.PointerMovedEvent, OnMoved);
        _view.Control.PointerExited -= OnExited;
        _view.LayoutChanged -= OnLayoutChanged;
        _leaving.Cancel();
        _drag?.Dispose();
        Array.ForEach(_grips, grip => grip.Dispose());
    }

    private void OnMoved(object? sender, PointerEventArgs e)
    {
        _leaving.Cancel();
        bool isHovering = e.Pointer.Type != PointerType.Touch && !e.Properties.IsLeftButtonPressed && IsWanted;
        HoveredCell? cell = isHovering ? HoveredCell.Near(_view, e.GetPosition(_view.Control), _view.Resolve(TableTheme.GripThickness)) : null;
        if (cell?.Bounds != _cell?.Bounds)
            Show(cell);
    }

    private void OnExited(object? sender, PointerEventArgs e) => HideLater();

    private void HideLater()
    {
        if (_cell is not null)
            _leaving.Start(_view.Time, Grace, () => (Array.Exists(_grips, grip => grip.Button.IsPointerOver) ? HideLater : (Action)Hide)());
    }

    private void Hide() => Show(null);

    private void OnLayoutChanged(object? sender, EventArgs e)
    {
        if (_cell is not null && (_cell.Row.Table.Document != _view.State.Document || _view.GetBlockRect(_cell.Row.Rows)?.Top != _cell.Bounds.Top))
            Hide();
    }

    private void Show(HoveredCell? cell)
    {
        _cell = cell;
        if (cell is not null && _grips.Length == 0)
            _grips = [Handle(isRow: true), Handle(isRow: false), Adder(isRow: true), Adder(isRow: false)];

        foreach (Grip grip in _grips)
        {
            if (cell is null)
                grip.Hide();
            else
                grip.Show(cell);
        }
    }

    private Grip Handle(bool isRow)
    {
        Grip grip = isRow
            ? new Grip(_view, Side.Left, Upright, TableWords.SelectRow)
            : new Grip(_view, Side.Top, Across, TableWords.SelectColumn);
        grip.Button.Cursor = new Cursor(StandardCursorType.SizeAll);
        grip.Button.AddHandler(InputElement.PointerPressedEvent, OnPressed, RoutingStrategies.Tunnel);

        // Only a screen reader's click gets this far.
        grip.Button.Click += (_, _) => WithCell(cell => GripDrag.Select(_view, cell, isRow));
        return grip;

        void OnPressed(object? sender, PointerPressedEventArgs e)
        {
            if (e.Properties.IsLeftButtonPressed)
                WithCell(cell => _drag = new GripDrag(_view, e, cell, isRow));
        }
    }

    private Grip Adder(bool isRow)
    {
        Grip plus = isRow ? new Grip(_view, Side.Bottom, Plus, TableWords.AddRow) : new Grip(_view, Side.Right, Plus, TableWords.AddColumn);
        plus.Button.Click += (_, _) => WithCell(cell =>
        {
            if (isRow)
                _view.Run((document, last) => TableEdits.InsertRow(document, last, above: false), StartOfLastRow(cell.Row));
            else
                _view.Run((document, last) => TableEdits.InsertColumn(document, last, left: false), EndOfHeader(cell.Row));
            _view.Focus();
        });
        return plus;
    }

    private static TextSelection StartOfLastRow(TableArea area) => TextSelection.Caret(area.SelectRow(area.Table.Range.To).From);

    private static TextSelection EndOfHeader(TableArea area) => TextSelection.Caret(area.SelectRow(area.Table.Range.From).To);

    private void WithCell(Action<HoveredCell> act)
    {
        if (_cell is { } cell)
            act(cell);
    }
}
