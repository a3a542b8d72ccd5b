using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.VisualTree;
using EditorTooltips.Documents;
using EditorTooltips.Hosting;
using EditorTooltips.Testing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;

namespace EditorTooltips.Kit.Tests.Scenes;

/// <summary>A focused <see cref="MarkdownEditor"/> on a fake clock, and what a person sees in its window.</summary>
internal sealed class SceneWindow : IDisposable
{
    private const int PatienceMilliseconds = 5000;

    private readonly FakeTimeProvider _clock = new();
    private readonly Lazy<DirectoryInfo> _folder = new(() => Directory.CreateTempSubdirectory());

    public MarkdownEditor Control { get; } = new();

    public Window Window { get; } = new() { Width = 900, Height = 700 };

    public List<PluginException> Failures { get; } = [];

    public EditorView View => Control.Editor.View;

    public string Text => Control.Markdown;

    /// <summary>An empty folder that goes with the window.</summary>
    public string Folder => _folder.Value.FullName;

    public string Marked => View.State.Selection is { IsEmpty: false } range
        ? Text.Insert(range.To, "»").Insert(range.From, "«")
        : Text.Insert(View.State.Selection.Head, "‸");

    public string Drawn => string.Concat(Text.Where((character, at) => character == '\n' || TakesRoom(new SourceRange(at, at + 1))));

    public string Names => string.Join(", ", Shown.Select(NameOf).Distinct());

    private IEnumerable<Control> Shown => Window.GetVisualDescendants().OfType<Control>()
        .Where(shown => shown.IsEffectivelyVisible && shown.Bounds.Width > 0 && NameOf(shown) is { Length: > 0 });

    public static async Task<SceneWindow> OpenAsync(Action<Editor>? build = null)
    {
        var scene = new SceneWindow();
        scene.Control.Services = new ServiceCollection().AddSingleton<TimeProvider>(scene._clock).BuildServiceProvider();
        scene.Control.PluginFailed += (_, failure) => scene.Failures.Add(failure);
        scene.Control.EditorCreating += (_, editor) => build?.Invoke(editor);
        scene.Window.Content = scene.Control;
        scene.Window.Show();
        await scene.Window.UntilAsync(() => scene.Control.Editor is { Status: EditorStatus.Created } || scene.Failures.Count > 0);
        Assert.Empty(scene.Failures);
        scene.View.Focus();
        scene.Wait(0);
        return scene;
    }

    /// <summary>Replaces the text with one in which «…» is the selection and ‸ the caret.</summary>
    public void Load(string marked)
    {
        (string text, TextSelection selection) = TestEditor.Unmark(marked);
        Transaction replace = View.State.CreateTransaction().Replace(0, View.State.Document.Length, text);
        View.Dispatch(replace.Select(selection).WithHistory(HistoryMode.Reset).ScrollIntoView());
        View.Dispatch(View.State.CreateTransaction().Select(selection));
        Wait(0);
    }

    public void Wait(double milliseconds)
    {
        Window.Advance(_clock, milliseconds);
        AvaloniaHeadlessPlatform.ForceRenderTimerTick();
        Window.Settle();
    }

    /// <summary>Gives delays two seconds of the fake clock, and other threads their turn, until something holds.</summary>
    public async Task WaitForAsync(Func<bool> condition)
    {
        for (int passed = 0; passed < 2000 && !condition(); passed += 25)
            Wait(25);
        long limit = Environment.TickCount64 + PatienceMilliseconds;
        await Window.UntilAsync(() => condition() || Environment.TickCount64 > limit);
    }

    /// <summary>The last control in sight with this accessible name or text.</summary>
    public Control? Named(string name) =>
        Shown.LastOrDefault(shown => string.Equals(NameOf(shown), name, StringComparison.OrdinalIgnoreCase));

    public async Task<Control> FindAsync(string name)
    {
        await WaitForAsync(() => Named(name) is not null);
        Assert.True(Named(name) is not null, $"'{name}' is not shown. These are: {Names}");
        return Named(name);
    }

    public async Task PressAsync(string name) => Window.Click(await FindAsync(name));

    public void Hover(string source)
    {
        Window.MoveTo(Rows(source)[0].Center - new Point(1, 0));
        Window.MoveTo(Rows(source)[0].Center);
    }

    public SourceRange RangeOf(string source)
    {
        int at = Text.IndexOf(source, StringComparison.Ordinal);
        Assert.True(at >= 0, $"There is no [{source}] in [{Text}].");
        return new SourceRange(at, at + source.Length);
    }

    public bool TakesRoom(SourceRange range) => View.GetRects(range).Any(row => row.Width > 0.5);

    /// <summary>The rows of some source, in the window's coordinates.</summary>
    public Rect[] Rows(string source)
    {
        Matrix toWindow = View.Control.TransformToVisual(Window).Value;
        Rect[] rows = [.. View.GetRects(RangeOf(source)).Select(row => row.TransformToAABB(toWindow))];
        Assert.True(rows.Length > 0, $"[{source}] is out of sight.");
        return rows;
    }

    public Point StartOf(string source) => new(Rows(source)[0].Left + 1, Rows(source)[0].Center.Y);

    public Point EndOf(string source) => new(Rows(source)[^1].Right - 1, Rows(source)[^1].Center.Y);

    public void Dispose()
    {
        Window.Close();
        if (_folder.IsValueCreated)
            _folder.Value.Delete(recursive: true);
    }

    private static string? NameOf(Control shown) =>
        AutomationProperties.GetName(shown) is { Length: > 0 } name ? name : (shown as TextBlock)?.Text;
}
