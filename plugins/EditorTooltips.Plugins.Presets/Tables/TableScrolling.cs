using Avalonia;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>Scrolls a table that is wider than the page: after the caret, by the wheel, and by the thumb under its last row.</summary>
internal sealed class TableScrolling(TableColumns columns)
{
    /// <summary>What one notch of the wheel scrolls.</summary>
    private const double Notch = 50;

    /// <summary>The strip at the table's lower edge that takes a press for the thumb.</summary>
    private const double ThumbReach = 8;

    /// <summary>Each wide table that has been drawn, by its first offset.</summary>
    private Dictionary<int, Wide> _tables = [];
    private (Wide Table, double X, double Distance)? _drag;

    public PluginSpec Spec => new()
    {
        Key = new PluginKey("table scrolling"),
        View = view => new Follower(this, view),
        Props = new EditorProps { HandlePointerPressed = OnPressed, HandlePointerMoved = OnMoved, HandlePointerReleased = (_, _) => EndDrag() },
    };

    public void Decorate(LineDecorations line, SyntaxNode table, double width, bool isLast)
    {
        if (width <= line.Width)
        {
            _tables.Remove(table.Range.From);
            return;
        }

        if (!_tables.TryGetValue(table.Range.From, out Wide? wide))
            _tables[table.Range.From] = wide = new Wide();
        (wide.Width, wide.Room) = (width, line.Width);
        line.ScrollSideways(wide.Distance);
        if (isLast)
            line.Draw(new Thumb(wide.Distance, width));
    }

    private static SyntaxNode? TableAt(EditorView view, Point point) =>
        view.GetOffsetAt(point) is { } offset && view.State.Document.LineAt(offset).Block is { } block && block.Type == Nodes.Table ? block : null;

    private static bool ScrollTo(EditorView view, Wide table, double distance)
    {
        double before = table.Distance;
        table.Distance = distance;
        if (table.Distance != before)
            view.InvalidateDecorations();
        return true;
    }

    private bool OnPressed(EditorView view, PointerPressedEventArgs e)
    {
        Point point = e.GetPosition(view.Control);
        if (_tables.Count == 0 || TableAt(view, point) is not { } table || !_tables.TryGetValue(table.Range.From, out Wide? wide))
            return false;
        if (view.GetBlockRect(new SourceRange(table.Range.To, table.Range.To)) is not { } row || Math.Abs(point.Y - row.Bottom + (ThumbReach / 2)) > ThumbReach / 2)
            return false;

        _drag = (wide, point.X, wide.Distance);
        return true;
    }

    private bool OnMoved(EditorView view, PointerEventArgs e) =>
        _drag is var (table, x, distance) && ScrollTo(view, table, distance + ((e.GetPosition(view.Control).X - x) * table.Width / table.Room));

    private bool EndDrag()
    {
        bool wasDragging = _drag is not null;
        _drag = null;
        return wasDragging;
    }

    private void OnWheel(EditorView view, PointerWheelEventArgs e)
    {
        double notches = e.KeyModifiers == KeyModifiers.Shift && e.Delta.X == 0 ? e.Delta.Y : Math.Abs(e.Delta.X) > Math.Abs(e.Delta.Y) ? e.Delta.X : 0;
        if (notches != 0 && TableAt(view, e.GetPosition(view.Control)) is { } table && _tables.TryGetValue(table.Range.From, out Wide? wide))
            e.Handled = ScrollTo(view, wide, wide.Distance - (notches * Notch));
    }

    private void Map(Transaction transaction)
    {
        columns.Follow(transaction);
        if (transaction.ChangesText && _tables.Count > 0)
        {
            _tables = _tables.Where(table => transaction.Changes.Map(new SourceRange(table.Key, table.Key + 1)) is not null)
                .ToDictionary(table => transaction.Map(table.Key), table => table.Value);
        }
    }

    private void ShowCaret(EditorView view)
    {
        int caret = view.State.Selection.Head;
        if (view.State.Document.LineAt(caret).Block?.Type != Nodes.Table || view.GetRects(new SourceRange(caret, caret)) is not [var row, ..])
            return;
        if (TableArea.Of(view.State.Document, TextSelection.Caret(caret)) is not { } cell || !_tables.TryGetValue(cell.Table.Range.From, out Wide? wide))
            return;

        // The whole cell if it fits, and else the part with the caret.
        double x = row.X - view.GetBlockRect(cell.Rows)!.Value.X + wide.Distance;
        double[] edges = columns.Known(cell.Table) ?? [0, wide.Width];
        int column = Math.Clamp(Array.FindLastIndex(edges, edge => edge <= x), 0, edges.Length - 2);
        (double left, double right) = edges[column + 1] - edges[column] <= wide.Room ? (edges[column], edges[column + 1]) : (x, x);
        ScrollTo(view, wide, Math.Clamp(wide.Distance, Math.Min(left, right - wide.Room), left));
    }

    private sealed class Wide
    {
        public double Width { get; set; }

        public double Room { get; set; }

        public double Distance
        {
            get => Math.Clamp(field, 0, Math.Max(0, Width - Room));
            set => field = Math.Round(Math.Clamp(value, 0, Math.Max(0, Width - Room)));
        }
    }

    private sealed record Thumb(double Distance, double Width) : Ornament
    {
        protected override void Draw(DrawingContext context, OrnamentArea area)
        {
            // The area has scrolled with the table, and the thumb must not.
            double shown = area.Bounds.Width / Width;
            var bar = new Rect(area.Bounds.X + Distance + (Distance * shown), area.Bounds.Bottom - 6, area.Bounds.Width * shown, 4);
            context.DrawRectangle(area.View.Resolve(MarkdownTheme.QuoteBar), null, new RoundedRect(bar.Deflate(new Thickness(6, 0)), 2));
        }
    }

    private sealed class Follower : IPluginView
    {
        private readonly TableScrolling _owner;
        private readonly EditorView _view;
        private readonly IDisposable _wheel;

        public Follower(TableScrolling owner, EditorView view)
        {
            (_owner, _view) = (owner, view);
            view.Dispatched += OnDispatched;
            _wheel = view.Control.AddDisposableHandler(InputElement.PointerWheelChangedEvent, (_, e) => owner.OnWheel(view, e), RoutingStrategies.Tunnel);
        }

        public void Update(EditorView view, EditorState previous)
        {
            if (view.State != previous && _owner._tables.Count > 0)
                _owner.ShowCaret(view);
        }

        public void Dispose()
        {
            _view.Dispatched -= OnDispatched;
            _wheel.Dispose();
        }

        private void OnDispatched(object? sender, Transaction transaction) => _owner.Map(transaction);
    }
}
