using Avalonia;
using Avalonia.Controls;
using EditorTooltips.Documents;
using EditorTooltips.Hosting;
using Microsoft.Extensions.Time.Testing;

namespace EditorTooltips.Testing;

/// <summary>A focused editor in a headless window, on a fake clock. In its texts «…» is the selection and ‸ the caret.</summary>
public sealed class TestEditor : IAsyncDisposable
{
    private readonly List<PluginException> _failures = [];

    private TestEditor(Window window, FakeTimeProvider clock, IServiceProvider services)
    {
        Window = window;
        Clock = clock;
        Editor = Editor.Make(new EditorOptions { Time = clock }, services);
        Editor.PluginFailed += (_, failure) => _failures.Add(failure);
    }

    public Window Window { get; }

    public FakeTimeProvider Clock { get; }

    public Editor Editor { get; }

    public EditorView View => Editor.View;

    public string Text => Editor.GetMarkdown();

    /// <summary>The text with its selection marked.</summary>
    public string Marked => View.State.Selection is { IsEmpty: false } range ? Text.Insert(range.To, "»").Insert(range.From, "«") : Text.Insert(View.State.Selection.Head, "‸");

    /// <summary>The source characters that take up room on the screen, with the line endings between them.</summary>
    public string Drawn => string.Concat(Text.Where((character, offset) => character == '\n' || View.GetRects(new SourceRange(offset, offset + 1)).Any(row => row.Width > 0)));

    /// <param name="marked">The text. Without a mark the caret is at its start.</param>
    /// <param name="build">Adds plugins and configurations.</param>
    /// <param name="width">Of the window.</param>
    /// <param name="height">Of the window.</param>
    /// <param name="surround">Makes the window's content around the editor's root.</param>
    /// <param name="services">A container.</param>
    public static async Task<TestEditor> OpenAsync(
        string marked, Action<Editor> build = null, double width = 800, double height = 600, Func<Control, Control> surround = null, IServiceProvider services = null)
    {
        var root = new Panel();
        var test = new TestEditor(new Window { Width = width, Height = height, Content = surround?.Invoke(root) ?? root }, new FakeTimeProvider(), services);
        (string text, TextSelection selection) = Unmark(marked);
        test.Editor.Configure(ctx => ctx.Set(EditorSlices.Root, root).Set(EditorSlices.DefaultValue, text).Set(EditorSlices.StateOptions, first => first with { Selection = selection }));
        build?.Invoke(test.Editor);
        test.Window.Show();
        await test.Editor.CreateAsync();
        test.Window.Settle();
        test.View.Focus();
        test.Window.Settle();
        return test;
    }

    /// <summary>Replaces the document, forgets the history and scrolls to the selection: far cheaper than another editor.</summary>
    public void Load(string marked)
    {
        (string text, TextSelection selection) = Unmark(marked);
        Load(text, selection);
    }

    /// <summary>The same for a text that may itself hold the marks.</summary>
    public void Load(string text, TextSelection selection)
    {
        View.Dispatch(View.State.CreateTransaction().Replace(0, View.State.Document.Length, text).Select(selection).WithHistory(HistoryMode.Reset).ScrollIntoView());
        Window.Settle();
    }

    public void Press(params string[] gestures) => Window.Press(gestures);

    public void Type(string text) => Window.Type(text);

    public void Advance(double milliseconds) => Window.Advance(Clock, milliseconds);

    public void Select(int anchor, int? head = null)
    {
        View.Dispatch(View.State.CreateTransaction().Select(anchor, head));
        Window.Settle();
    }

    public void SetOptions(Func<ViewOptions, ViewOptions> change)
    {
        Editor.Ctx.Update(EditorSlices.ViewOptions, change);
        Window.Settle();
    }

    /// <summary>The first place where some source stands.</summary>
    public SourceRange RangeOf(string source) => Text.IndexOf(source, StringComparison.Ordinal) is >= 0 and var at
        ? new SourceRange(at, at + source.Length)
        : throw new ArgumentException($"The text has no '{source}'.", nameof(source));

    /// <summary>The rows of a range, in the window's coordinates.</summary>
    public IReadOnlyList<Rect> RowsOf(SourceRange range) => [.. View.GetRects(range).Select(row => row.TransformToAABB(View.Control.TransformToVisual(Window).Value))];

    /// <summary>The first row of some source, in the window's coordinates.</summary>
    public Rect RectOf(string source) => RowsOf(RangeOf(source))[0];

    /// <summary>Selects some source with the pointer.</summary>
    public void DragOver(string source, bool release = true)
    {
        IReadOnlyList<Rect> rows = RowsOf(RangeOf(source));
        Window.Drag(new Point(rows[0].Left + 1, rows[0].Center.Y), new Point(rows[^1].Right - 1, rows[^1].Center.Y), release);
    }

    /// <summary>What plugins have thrown since the last call. Any that a test does not take make its disposal throw.</summary>
    public IReadOnlyList<PluginException> TakeFailures()
    {
        PluginException[] taken = [.. _failures];
        _failures.Clear();
        return taken;
    }

    public async ValueTask DisposeAsync()
    {
        await Editor.DisposeAsync();
        Window.Close();
        if (_failures.Count > 0)
            throw new AggregateException("A plugin failed during the test.", _failures);
    }

    /// <summary>Takes the marks of the selection out of a text.</summary>
    public static (string Text, TextSelection Selection) Unmark(string marked)
    {
        int from = Math.Max(0, marked.IndexOfAny(['«', '‸']));
        int to = Math.Max(from, marked.IndexOf('»', StringComparison.Ordinal) - 1);
        return (marked.Replace("«", "", StringComparison.Ordinal).Replace("»", "", StringComparison.Ordinal).Replace("‸", "", StringComparison.Ordinal), new TextSelection(from, to));
    }
}
