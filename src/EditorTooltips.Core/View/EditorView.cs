using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;
using AvaloniaEdit.Document;
using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>Shows the state and turns input into transactions. Points and rectangles are in the coordinates of <see cref="Control"/>.</summary>
public sealed class EditorView
{
    private readonly ViewState _shown;
    private readonly FailureReports _failures;
    private readonly EditorHost _host;
    private readonly ThemeCache _theme;
    private readonly LineDecorator _decorator;
    private readonly PageView _page;
    private readonly ChangeFlow _flow;
    private readonly CaretEdits _edits;
    private readonly PointerInput _pointer;
    private readonly InputMethodClient _inputMethod;
    private EditorAutomationPeer? _peer;
    private bool _bringIntoView;
    private int _drags;

    /// <summary>Each part is made from those above it, and knows none below. Only plugins are ever handed the view itself.</summary>
    internal EditorView(Ctx ctx, TextDocument lines)
    {
        Ctx = ctx;
        Commands = ctx.Get(EditorSlices.Commands);
        Keymap = ctx.Get(EditorSlices.Keymap);
        History = new UndoHistory(ctx.Time);
        Images = new ImageLoader(ctx);
        _shown = new ViewState(ctx.Get(EditorSlices.State));
        _failures = new FailureReports(ctx.Get(EditorSlices.Editor).Report);
        Plugins = new LivePlugins(this, _shown, _failures);

        _host = new EditorHost(() => _peer = new EditorAutomationPeer(this));
        _theme = new ThemeCache(_host);
        _decorator = new LineDecorator(this, _shown, Plugins);
        var passages = new PassageDecorator(_decorator, _shown, _theme);
        _page = new PageView(lines, _shown, passages, _theme, Plugins, ctx.Time);
        _flow = new ChangeFlow(ctx, _shown, History, _page, Plugins, _failures);

        var selections = new VisibleSelection(_shown, _page);
        _edits = new CaretEdits(_shown, _page);
        var surroundings = new Surroundings(_shown, _page);
        var typing = new Typing(ctx, _shown, Plugins, _edits, _flow, surroundings);
        var motion = new CaretMotion(_shown, _page, selections, _flow);
        var handles = new SelectionHandles(_shown, _page, selections, _flow, _theme);
        _inputMethod = new InputMethodClient(ctx, _host, _shown, _page, _flow, surroundings, typing);
        _pointer = new PointerInput(_shown, _page, Plugins, selections, _flow, ctx.Time);
        new KeyboardInput(ctx, _shown, Plugins, motion, _edits, typing, _flow).Attach(_host);
        ForwardedKeys.Attach(_host);
        new DropInput(this, Plugins).Attach(_host);

        _host.ThemeChanged += Restyle;
        _host.PointerEntered += (_, _) => Plugins.NoteUse();
        _host.FocusChanged += OnFocusChanged;
        _page.LaidOut += OnLaidOut;
        _flow.Applied += OnApplied;
        _page.LaidOut += handles.Update;
        _flow.Refreshed += handles.Update;
        _pointer.Pressing += _inputMethod.Commit;
        _pointer.Pressed += () => _host.Focus(NavigationMethod.Pointer);
        _pointer.Pressed += _inputMethod.ShowKeyboard;
        _host.Show(new PageHolder(_host, _page, new PageHeight(_shown, passages, _theme), _shown));
        Commands.Attach(this);
    }

    /// <summary>Raised during layout, after the text has scrolled, wrapped anew or changed: rectangles may have moved.</summary>
    public event EventHandler? LayoutChanged;

    /// <summary>Raised for each transaction, before any plugin view hears of it, for code that moves offsets of its own. Do not dispatch from it.</summary>
    public event EventHandler<Transaction>? Dispatched;

    /// <summary>The current state.</summary>
    public EditorState State => _shown.State;

    /// <summary>The control that shows the editor and takes the focus.</summary>
    public Control Control => _host;

    /// <summary>The context, for a plugin view or a command that needs a slice or a service.</summary>
    public Ctx Ctx { get; }

    /// <summary>The editor's commands.</summary>
    public CommandRegistry Commands { get; }

    /// <summary>The editor's shortcuts.</summary>
    public Keymap Keymap { get; }

    /// <summary>Loads images within the editor's limits. It is replaced when those, the sources or the base path change.</summary>
    public ImageLoader Images { get; private set; }

    /// <summary>The editor's clock.</summary>
    public TimeProvider Time => Ctx.Time;

    /// <summary>The current value of <see cref="EditorSlices.ViewOptions"/>.</summary>
    public ViewOptions Options => _shown.Options;

    /// <summary>False when read-only, and once the editor is destroyed.</summary>
    public bool IsEditable => _shown.IsEditable;

    /// <summary>Whether the text, or a widget in it, has the keyboard focus. A tooltip's focus does not count.</summary>
    public bool HasFocus => _host.IsKeyboardFocusWithin;

    /// <summary>Whether an input method shows text that it has not committed yet.</summary>
    public bool IsComposing => _shown.Composition is not null;

    /// <summary>True from the press that starts a selection until its release, and during an <see cref="EditorDrag"/>.</summary>
    public bool IsPointerSelecting => _shown.IsPointerSelecting || _drags > 0;

    /// <summary>Whether a finger placed the selection last, and not a mouse or the arrow keys.</summary>
    public bool UsesTouch => _shown.UsesTouch;

    /// <summary>Whether the editor has been destroyed. Nothing can be dispatched any more.</summary>
    public bool IsClosed => _shown.IsClosed;

    internal LivePlugins Plugins { get; }

    internal UndoHistory History { get; }

    /// <summary>The source of the passages in sight; null until the page has been laid out.</summary>
    internal SourceRange? RangeInSight => _page.EnsureLayout() && _page.Visible is [var first, ..] all
        ? new SourceRange(first.Start, all[^1].End)
        : null;

    /// <summary>More than a shift: in a right-to-left window the control is mirrored and the page is not.</summary>
    private Matrix FromPage => _page.PendingMove * (_page.TransformToVisual(_host) ?? Matrix.Identity);

    /// <summary>Applies a transaction, redraws, and updates the plugin views.</summary>
    /// <exception cref="InvalidOperationException">It was made for an older state, or the editor is destroyed.</exception>
    public void Dispatch(Transaction transaction) => _flow.Dispatch(transaction);

    /// <summary>
    /// Starts a transaction for an edit at the selection. A caret in a gap between blocks, or in a cell that its row leaves
    /// out, has been given a place to write in; one in hidden source has moved to the nearest stop. Go on from the
    /// transaction's own document and selection.
    /// </summary>
    public Transaction BeginEdit() => _edits.Begin();

    /// <summary>The transaction that typing a text would make, in the current mode. An empty text deletes the selection.</summary>
    public Transaction Type(string text) => _edits.Type(text ?? throw new ArgumentNullException(nameof(text)));

    /// <summary>The Markdown that Copy puts on the clipboard.</summary>
    public string GetSelectedMarkdown() => _edits.Copy();

    /// <summary>Scrolls a range into sight at the next layout. The selection stays where it is.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not within the text.</exception>
    public void ScrollTo(SourceRange range, ScrollAlignment alignment = ScrollAlignment.Nearest)
    {
        Transaction.ThrowIfOutside(new TextSelection(range.From, range.To), State.Document.Length);
        _page.ScrollTo(new CaretPosition(alignment == ScrollAlignment.Bottom ? range.To : range.From), alignment);

        // An editor as tall as its text is scrolled by something around it.
        if (GetRects(range) is [var first, ..] rows)
            _host.BringIntoView(alignment == ScrollAlignment.Bottom ? rows[^1] : first);
    }

    /// <summary>Runs code whose transactions and commands, however many, are undone as one step.</summary>
    public void InOneUndoStep(Action edits) => History.Join(edits ?? throw new ArgumentNullException(nameof(edits)));

    /// <summary>Starts an undo step that transactions can join for as long as they like, by <see cref="Transaction.In"/>.</summary>
    public UndoGroup BeginUndoGroup() => new(this, History);

    /// <summary>Gives the text the keyboard focus. False if the control is not in a window yet.</summary>
    public bool Focus() => _host.Focus(NavigationMethod.Unspecified);

    /// <summary>
    /// One rectangle for each row of a range, from the top, cut to the viewport; none if it is out of sight. An empty or
    /// wholly hidden range has one without width. The cost does not depend on the length of the range.
    /// </summary>
    public IReadOnlyList<Rect> GetRects(SourceRange range)
    {
        if (!_page.EnsureLayout())
            return [];

        Matrix fromPage = FromPage;
        CaretPosition asCaret = range.From == State.Selection.Head ? _shown.Caret : new CaretPosition(range.From);
        return _page.Geometry.Rows(range, asCaret).ConvertAll(row => row.TransformToAABB(fromPage));
    }

    /// <summary>The box around the lines of a range that are in sight, over the whole width that their text may take.</summary>
    public Rect? GetBlockRect(SourceRange range) => _page.EnsureLayout() ? _page.Geometry.BlockBounds(range)?.TransformToAABB(FromPage) : null;

    /// <summary>The room for the text of each cell of the table's row at an offset. None for any other line, or out of sight.</summary>
    public IReadOnlyList<Rect> GetCellRects(int offset) =>
        _page.EnsureLayout() ? [.. _page.Geometry.Cells(offset).Select(cell => cell.TransformToAABB(FromPage))] : [];

    /// <summary>The source of the atom, such as a picture in Rich mode, that holds the character at an offset.</summary>
    public SourceRange? GetAtomAt(int offset) => offset >= 0 && offset < State.Document.Length && _page.EnsureLayout() ? _edits.AtomAt(offset) : null;

    /// <summary>Where a click at a point would put the caret. Null only if the editor is not shown.</summary>
    public int? GetOffsetAt(Point point) => _page.EnsureLayout() ? _page.Geometry.CaretAt(point * FromPage.Invert()).Offset : null;

    /// <summary>The offset of the character or widget that is drawn under a point. Null beside the text.</summary>
    public int? GetCharacterAt(Point point) => _page.EnsureLayout() && new Rect(_page.Viewport).Contains(point * FromPage.Invert()) ? _page.Geometry.CharacterAt(point * FromPage.Invert()) : null;

    /// <summary>A theme resource as it stands for this editor.</summary>
    public T Resolve<T>(ThemeResource<T> resource)
        where T : notnull => _theme.Get(resource ?? throw new ArgumentNullException(nameof(resource)));

    /// <summary>Text in the body's style with another over it, for an ornament to draw or a look to measure.</summary>
    public FormattedText Format(string text, TextStyle? style = null) => _theme.Format(text, style);

    /// <summary>Runs the decorators again, for one that depends on something outside the state.</summary>
    public void InvalidateDecorations()
    {
        if (!IsClosed)
            _page.Refresh();
    }

    /// <summary>Has a screen reader say something that it could not notice itself, such as the row that a list is at.</summary>
    public void Announce(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        _peer?.Announce(text);
    }

    /// <summary>Logs a failure that has no caller to throw to, such as one in a timer, and raises <see cref="Editor.PluginFailed"/>.</summary>
    /// <param name="pluginName">Who failed.</param>
    /// <param name="activity">Completes the sentence "… failed while".</param>
    /// <param name="cause">What was thrown.</param>
    public void Report(string pluginName, string activity, Exception cause) => _failures.Report(pluginName, activity, cause);

    internal void SetAttributes(RootAttributes attributes) => _host.Apply(attributes);

    internal void SetOptions(ViewOptions options)
    {
        if ((options.Mode, options.SourceMode) != (Options.Mode, Options.SourceMode))
        {
            _page.HoldPlace(_shown.Caret);
            _page.Rebuild();
        }

        _shown.Options = options;
        Plugins.SetProps(State.Plugins, options.Props);
        _inputMethod.OnEditableChanged();
        _flow.Refresh();
    }

    internal void SetSyntax(IReadOnlyList<SyntaxSpec> specs)
    {
        _decorator.SetSyntax(specs);
        _flow.Refresh();
    }

    internal void SetSchema(Schema schema)
    {
        if (schema == State.Document.Schema)
            return;

        _shown.State = State.With(MarkdownDocument.Parse(State.Document.Text.ToString(), schema), State.Plugins);
        _flow.Refresh();
    }

    internal void SetPlugins(IReadOnlyList<PluginSpec> specs)
    {
        if (specs != State.Plugins)
            _shown.State = State.With(State.Document, specs);

        Plugins.SetProps(specs, Options.Props);
        Plugins.SetViews(specs);
        _flow.Refresh();
    }

    internal void CountDrags(int change)
    {
        _drags += change;
        _flow.Refresh();
    }

    internal void ReloadImages()
    {
        Images.Close();
        Images = new ImageLoader(Ctx);
        InvalidateDecorations();
    }

    internal void Close()
    {
        Plugins.SetViews([]);
        _shown.IsClosed = true;
        _pointer.Stop();
        _inputMethod.OnEditableChanged();
        _peer?.Stop();
        Images.Close();
        _page.Close();
        Commands.Attach(null);
    }

    private void Restyle()
    {
        _theme.Clear();
        _page.Rebuild();
    }

    private void OnApplied(Transaction transaction)
    {
        _bringIntoView |= transaction.ScrollsIntoView;
        _failures.GuardEach(Dispatched, "A Dispatched handler", "hearing of a transaction", handler => handler(this, transaction));
    }

    private void OnFocusChanged()
    {
        _inputMethod.OnFocusChanged(HasFocus);
        _flow.SetFocus(HasFocus);
    }

    private void OnLaidOut()
    {
        if (IsClosed)
            return;

        // An editor as tall as its text is scrolled by something around it.
        if (_bringIntoView && HasFocus && _page.Geometry.CaretRow(_shown.Caret) is { } row)
            _host.BringIntoView(row.TransformToAABB(FromPage).WithWidth(1));

        _bringIntoView = false;
        _inputMethod.OnLaidOut();
        _failures.GuardEach(LayoutChanged, "A LayoutChanged handler", "hearing of a layout", handler => handler(this, EventArgs.Empty));
    }
}
