using System.Globalization;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;
using Avalonia.Media.TextFormatting;
using Avalonia.Threading;
using AvaloniaEdit.Document;
using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>Shows the state and turns input into transactions. Points and rectangles are in the coordinates of <see cref="Control"/>.</summary>
public sealed class EditorView
{
    private readonly Editor _editor;
    private readonly PointerInput _pointer;
    private readonly InputMethodClient _inputMethod;
    private EditorState _notified;
    private bool _notifying;
    private bool _notifyAgain;
    private bool _caretUpstream;
    private bool _hasHadFocus;
    private bool _bringIntoView;

    internal EditorView(Ctx ctx, TextDocument lines)
    {
        Ctx = ctx;
        _editor = ctx.Get(EditorSlices.Editor);
        _notified = State = ctx.Get(EditorSlices.State);
        Commands = ctx.Get(EditorSlices.Commands);
        Keymap = ctx.Get(EditorSlices.Keymap);
        History = new UndoHistory(ctx.Time);
        Plugins = new LivePlugins(this);
        Decorator = new LineDecorator(this);
        Images = new ImageLoader(ctx);
        Host = new EditorHost(this);
        Theme = new ThemeCache(Host);
        Page = new PageView(this, lines);
        Geometry = new PageGeometry(Page);
        Host.Show(Page);
        _pointer = new PointerInput(this);
        _inputMethod = new InputMethodClient(this);
        new KeyboardInput(this).Attach();
        Commands.Attach(this);
    }

    /// <summary>Raised during layout, after the text has scrolled, wrapped anew or changed: rectangles may have moved.</summary>
    public event EventHandler? LayoutChanged;

    /// <summary>Raised for each transaction, before any plugin view hears of it, for code that moves offsets of its own. Do not dispatch from it.</summary>
    public event EventHandler<Transaction>? Dispatched;

    /// <summary>The current state.</summary>
    public EditorState State { get; private set; }

    /// <summary>The control that shows the editor and takes the focus.</summary>
    public Control Control => Host;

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
    public ViewOptions Options { get; private set; } = new();

    /// <summary>False when read-only, and once the editor is destroyed.</summary>
    public bool IsEditable => Options.Editable && !IsClosed;

    /// <summary>Whether the text, or a widget in it, has the keyboard focus. A tooltip's focus does not count.</summary>
    public bool HasFocus => Host.IsKeyboardFocusWithin;

    /// <summary>Whether an input method shows text that it has not committed yet.</summary>
    public bool IsComposing => Composition is not null;

    /// <summary>True from the press that starts a selection until its release.</summary>
    public bool IsPointerSelecting => _pointer.IsSelecting;

    /// <summary>Whether the editor has been destroyed. Nothing can be dispatched any more.</summary>
    public bool IsClosed { get; private set; }

    internal EditorHost Host { get; }

    internal PageView Page { get; }

    internal PageGeometry Geometry { get; }

    internal ThemeCache Theme { get; }

    internal LineDecorator Decorator { get; }

    internal LivePlugins Plugins { get; }

    internal UndoHistory History { get; }

    internal Reveal Reveal { get; private set; }

    internal Composition? Composition => _inputMethod.Composition;

    internal CaretPosition Caret => new(State.Selection.Head, _caretUpstream);

    /// <summary>More than a shift: in a right-to-left window the control is mirrored and the page is not.</summary>
    private Matrix FromPage => Page.TransformToVisual(Host) ?? Matrix.Identity;

    /// <summary>Applies a transaction, redraws, and updates the plugin views.</summary>
    /// <exception cref="InvalidOperationException">It was made for an older state, or the editor is destroyed.</exception>
    public void Dispatch(Transaction transaction) => Dispatch(transaction, upstream: false);

    /// <summary>Runs code whose transactions and commands, however many, are undone as one step.</summary>
    public void InOneUndoStep(Action edits) => History.Join(edits ?? throw new ArgumentNullException(nameof(edits)));

    /// <summary>Gives the text the keyboard focus. False if the control is not in a window yet.</summary>
    public bool Focus() => Host.Focus(NavigationMethod.Unspecified);

    /// <summary>
    /// One rectangle for each row of a range, from the top, cut to the viewport; none if it is out of sight. An empty or
    /// wholly hidden range has one without width. The cost does not depend on the length of the range.
    /// </summary>
    public IReadOnlyList<Rect> GetRects(SourceRange range)
    {
        if (!Page.EnsureLayout())
            return [];

        Matrix fromPage = FromPage;
        return Geometry.Rows(range, _caretUpstream && range.IsEmpty && range.From == Caret.Offset).ConvertAll(row => row.TransformToAABB(fromPage));
    }

    /// <summary>Where a click at a point would put the caret. Null only if the editor is not shown.</summary>
    public int? GetOffsetAt(Point point) => Page.EnsureLayout() ? Geometry.CaretAt(point * FromPage.Invert()).Offset : null;

    /// <summary>The offset of the character or widget that is drawn under a point. Null beside the text.</summary>
    public int? GetCharacterAt(Point point) => Page.EnsureLayout() && new Rect(Page.Viewport).Contains(point * FromPage.Invert()) ? Geometry.CharacterAt(point * FromPage.Invert()) : null;

    /// <summary>A theme resource as it stands for this editor.</summary>
    public T Resolve<T>(ThemeResource<T> resource)
        where T : notnull => Theme.Get(resource ?? throw new ArgumentNullException(nameof(resource)));

    /// <summary>Text in the body's style with another over it, for an ornament to draw or a look to measure.</summary>
    public FormattedText Format(string text, TextStyle? style = null)
    {
        TextRunProperties font = (style is null ? Theme.Body : Theme.Body.With(style)).Properties;
        return new FormattedText(text, CultureInfo.CurrentCulture, FlowDirection.LeftToRight, font.Typeface, font.FontRenderingEmSize, font.ForegroundBrush);
    }

    /// <summary>Runs the decorators again, for one that depends on something outside the state.</summary>
    public void InvalidateDecorations()
    {
        if (!IsClosed)
            Page.Refresh();
    }

    /// <summary>Logs a failure that has no caller to throw to, such as one in a timer, and raises <see cref="Editor.PluginFailed"/>.</summary>
    /// <param name="pluginName">Who failed.</param>
    /// <param name="activity">Completes the sentence "… failed while".</param>
    /// <param name="cause">What was thrown.</param>
    public void Report(string pluginName, string activity, Exception cause) => _editor.Report(new PluginException(pluginName, activity, cause));

    /// <summary>For a failure during layout or drawing, when a handler of the report could not touch any control.</summary>
    internal void ReportLater(string pluginName, string activity, Exception cause) => Dispatcher.UIThread.Post(() => Report(pluginName, activity, cause));

    internal void Guard(string pluginName, string activity, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error)
        {
            Report(pluginName, activity, error);
        }
    }

    internal void Dispatch(Transaction transaction, bool upstream)
    {
        Dispatcher.UIThread.VerifyAccess();
        ObjectDisposedException.ThrowIf(IsClosed, this);
        State = State.Apply(transaction);
        History.Record(transaction);
        if (transaction.ChangesText)
            Page.Apply(transaction.Changes, State.Document.Text);
        if (transaction.ChangesText || transaction.SetsSelection)
            _caretUpstream = upstream;

        // Until someone has been in the editor, its caret is only a default, and the page should read as a page.
        _hasHadFocus |= transaction.SetsSelection && transaction.History != HistoryMode.Reset;
        Reveal = Reveal.Map(transaction);
        if (transaction.ScrollsIntoView)
        {
            Page.Reveal(Caret);
            _bringIntoView = true;
        }

        Guard("A Dispatched handler", "hearing of a transaction", () => Dispatched?.Invoke(this, transaction));
        OnChanged();
    }

    /// <summary>Brings the page and the plugin views up to date with the state and the view's own flags.</summary>
    internal void OnChanged()
    {
        if (IsClosed)
            return;

        if (State.Selection.IsEmpty && _hasHadFocus && !IsPointerSelecting)
            Reveal = Reveal.At(State.Selection.Head);
        Page.Refresh();
        Notify();
    }

    internal void OnFocusChanged()
    {
        _hasHadFocus = true;
        if (!HasFocus)
            _inputMethod.Cancel();
        OnChanged();
    }

    internal void OnLaidOut()
    {
        if (IsClosed)
            return;

        // An editor as tall as its text is scrolled by something around it.
        if (_bringIntoView && HasFocus && Geometry.CaretRow(Caret) is { } row)
            Host.BringIntoView(row.TransformToAABB(FromPage).WithWidth(1));
        _bringIntoView = false;
        _inputMethod.OnCaretMoved();
        Guard("A LayoutChanged handler", "hearing of a layout", () => LayoutChanged?.Invoke(this, EventArgs.Empty));
    }

    internal void CancelComposition() => _inputMethod.Cancel();

    internal void SetOptions(ViewOptions options)
    {
        Options = options;
        Plugins.SetProps(State.Plugins, options.Props);
        _inputMethod.OnEditableChanged();
        OnChanged();
    }

    internal void SetSyntax(IReadOnlyList<SyntaxSpec> specs)
    {
        Decorator.SetSyntax(specs);
        OnChanged();
    }

    internal void SetSchema(Schema schema)
    {
        if (schema == State.Document.Schema)
            return;

        State = State.With(MarkdownDocument.Parse(State.Document.Text.ToString(), schema), State.Plugins);
        OnChanged();
    }

    internal void SetPlugins(IReadOnlyList<PluginSpec> specs)
    {
        if (specs != State.Plugins)
            State = State.With(State.Document, specs);
        Plugins.SetProps(specs, Options.Props);
        Plugins.SetViews(specs);
        OnChanged();
    }

    internal void ReloadImages()
    {
        Images.Close();
        Images = new ImageLoader(Ctx);
        InvalidateDecorations();
    }

    internal void Restyle()
    {
        Theme.Clear();
        Page.Redraw();
    }

    internal void Close()
    {
        Plugins.SetViews([]);
        IsClosed = true;
        _pointer.Stop();
        _inputMethod.Cancel();
        Images.Close();
        Page.Caret.Restart();
        Page.Document = null;
        Commands.Attach(null);
    }

    /// <summary>A listener may dispatch. The others then hear of both changes in order, never of the second inside the first.</summary>
    private void Notify()
    {
        _notifyAgain = true;
        if (_notifying)
            return;

        const int mostRounds = 100;
        _notifying = true;
        try
        {
            for (int round = 0; _notifyAgain && !IsClosed; round++)
            {
                if (round == mostRounds)
                {
                    Report("A plugin view", "updating", new InvalidOperationException($"It dispatched again after each of {mostRounds} updates in a row."));
                    break;
                }

                _notifyAgain = false;
                (EditorState previous, _notified) = (_notified, State);
                Guard("A subscriber of the state", "hearing of a change", () => Ctx.Set(EditorSlices.State, State));
                Plugins.UpdateViews(previous);
                Guard("A command's listener", "hearing of a change", Commands.RaiseChanged);
            }
        }
        finally
        {
            _notifying = false;
        }
    }
}
