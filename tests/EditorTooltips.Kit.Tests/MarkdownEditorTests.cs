using System.Runtime.CompilerServices;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Templates;
using Avalonia.Data;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.VisualTree;
using EditorTooltips.Documents;
using EditorTooltips.Hosting;
using EditorTooltips.Testing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;

namespace EditorTooltips.Kit.Tests;

public sealed class MarkdownEditorTests : IDisposable
{
    private static readonly string Large = string.Concat(Enumerable.Range(0, 8000).Select(index => $"Line {index}\n\n"));

    private readonly FakeTimeProvider _clock = new();
    private readonly Window _window = new() { Width = 800, Height = 600 };

    public void Dispose() => _window.Close();

    [AvaloniaFact]
    public void A_binding_gets_each_key_at_once_and_no_echo_of_its_own_value()
    {
        var note = new Note("a");
        MarkdownEditor editor = Show(Bound(note));

        note.Text = "b";
        Assert.Equal(("b", 1), (editor.Editor.GetMarkdown(), note.Writes));
        _window.Type("c");
        Assert.Equal(("cb", 2), (note.Text, note.Writes));
    }

    [AvaloniaTheory]
    [InlineData("time")]
    [InlineData("focus")]
    [InlineData("key binding")]
    [InlineData("tunnelling handler")]
    public void A_large_text_reaches_its_binding_late_but_before_the_application_acts(string trigger)
    {
        var note = new Note(Large);
        var other = new TextBox { [DockPanel.DockProperty] = Dock.Top };
        MarkdownEditor editor = Bound(note);
        Show(editor, new DockPanel { Children = { other, editor } });
        string seen = null;
        _window.KeyBindings.Add(new KeyBinding { Gesture = new KeyGesture(Key.S, KeyModifiers.Control), Command = new Callback(() => seen = note.Text) });
        _window.AddHandler(InputElement.KeyDownEvent, (_, e) => seen = e.Key == Key.F5 ? note.Text : seen, RoutingStrategies.Tunnel);
        other.GotFocus += (_, _) => seen = note.Text;

        _window.Type("abc");
        Assert.Equal((0, "abc" + Large), (note.Writes, editor.Markdown));
        if (trigger == "time")
            _window.Advance(_clock, 300);
        else if (trigger == "focus")
            other.Focus();
        else
            _window.Press(trigger == "key binding" ? "Ctrl+S" : "F5");

        Assert.Equal((1, "abc" + Large), (note.Writes, trigger == "time" ? note.Text : seen));
    }

    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_large_note_gets_its_last_keys_before_another_takes_its_place(bool isInherited)
    {
        Note first = new(Large), second = new("two");
        MarkdownEditor editor = Bound(null);
        Control holder = isInherited ? _window : editor;
        editor.ClearValue(StyledElement.DataContextProperty);
        holder.DataContext = first;
        Show(editor);

        _window.Type("abc");
        holder.DataContext = second;

        Assert.Equal(("abc" + Large, "two", "two"), (first.Text, second.Text, editor.Markdown));
    }

    [AvaloniaFact]
    public void In_a_scroll_viewer_a_page_is_what_that_shows()
    {
        var editor = new MarkdownEditor { Markdown = string.Join('\n', Enumerable.Repeat("line", 100)) };
        Show(editor, new ScrollViewer { Content = new StackPanel { Children = { editor } } });

        _window.Press("PageDown");

        Assert.InRange(editor.Editor.View.State.Selection.Head / "line\n".Length, 15, 23);
    }

    [AvaloniaFact]
    public void Text_set_from_outside_keeps_the_caret_and_the_scroll()
    {
        MarkdownEditor editor = Show(new MarkdownEditor { Markdown = Large });
        EditorView view = editor.Editor.View;
        view.Dispatch(view.State.CreateTransaction().Select(Large.IndexOf("Line 4000", StringComparison.Ordinal)).ScrollIntoView());
        Rect row = view.GetRects(view.State.Selection.Range)[0];

        editor.Markdown = $"# New first line\n\n{Large}New last line";

        Assert.Equal(editor.Markdown.IndexOf("Line 4000", StringComparison.Ordinal), view.State.Selection.Head);
        Assert.Equal(row, view.GetRects(view.State.Selection.Range)[0]);
    }

    [AvaloniaFact]
    public void Any_text_set_from_outside_arrives_exactly()
    {
        var random = new Random(3);
        MarkdownEditor editor = Show(new MarkdownEditor());
        for (int round = 0; round < 300; round++)
        {
            string text = string.Concat(random.GetItems(["ab ", "\n", "\r\n", "**", "😀", "- "], random.Next(30)));
            editor.Markdown = text;
            Assert.Equal(text, editor.Editor.GetMarkdown());
            editor.Editor.View.Dispatch(editor.Editor.View.State.CreateTransaction().Select(random.Next(text.Length + 1), random.Next(text.Length + 1)));
        }
    }

    [AvaloniaFact]
    public void In_a_data_template_each_note_keeps_its_own_text_and_history()
    {
        Note[] notes = [new("one"), new("two")];
        var host = new ContentControl { Content = notes[0], ContentTemplate = new FuncDataTemplate<Note>((_, _) => Bound(null), supportsRecycling: true) };
        Show(null, host).Focus();

        _window.Type("x");
        host.Content = notes[1];
        _window.Settle();
        host.FindDescendantOfType<MarkdownEditor>().Focus();
        _window.Press("Ctrl+Z", "Home");
        _window.Type("y");

        Assert.Equal(["xone", "ytwo"], notes.Select(note => note.Text));
    }

    [AvaloniaFact]
    public void A_tab_that_is_switched_away_and_back_keeps_its_history()
    {
        var editor = new MarkdownEditor();
        var tabs = new TabControl { Items = { new TabItem { Content = editor }, new TabItem() } };
        Show(editor, tabs);
        _window.Type("a");

        foreach (int tab in (int[])[1, 0])
        {
            tabs.SelectedIndex = tab;
            _window.Settle();
        }

        editor.Focus();
        Assert.Equal("a", editor.Markdown);
        _window.Press("Ctrl+Z");
        Assert.Equal("", editor.Markdown);
    }

    [AvaloniaFact]
    public async Task A_window_that_closes_while_the_editor_starts_destroys_it_and_loses_nothing()
    {
        var editor = new MarkdownEditor { Markdown = "kept" };
        editor.EditorCreating += (_, starting) => starting.Configure(_ => new TaskCompletionSource().Task);
        Editor starting = Show(editor).Editor;

        _window.Close();
        await _window.UntilAsync(() => starting.Status == EditorStatus.Destroyed);

        Assert.Equal((null, "kept"), (editor.Editor, editor.Markdown));
    }

    [AvaloniaFact]
    public async Task What_is_set_while_the_editor_starts_is_there_once_it_has()
    {
        var gate = new TaskCompletionSource();
        var editor = new MarkdownEditor { Markdown = "early" };
        editor.EditorCreating += (_, starting) => starting.Configure(_ => gate.Task);
        Show(editor);

        (editor.Markdown, editor.IsReadOnly) = ("late", true);
        gate.SetResult();
        await _window.UntilAsync(() => editor.Editor.Status == EditorStatus.Created);

        Assert.Equal(("late", false, true), (editor.Editor.GetMarkdown(), editor.Editor.View.IsEditable, editor.Editor.View.HasFocus));
    }

    [AvaloniaFact]
    public void A_plugin_that_fails_at_the_start_is_shown_and_reported()
    {
        var editor = new MarkdownEditor { Markdown = "kept", Plugins = { EditorPlugin.Create("Broken", _ => throw new FormatException()) } };
        PluginException failure = null;
        editor.PluginFailed += (_, error) => failure = error;

        Show(editor);

        Assert.Equal(("Broken", "kept"), (failure.PluginName, editor.Markdown));
        Assert.Equal(failure.Message, editor.FindDescendantOfType<SelectableTextBlock>().Text);
    }

    [AvaloniaFact]
    public void Properties_commands_and_plugins_follow_a_live_editor()
    {
        var editor = new MarkdownEditor { Markdown = "a" };
        Assert.False(editor.Commands.Get(CoreCommands.SelectAll).CanExecute(null));
        Show(editor);

        _window.Press("Ctrl+OemQuestion");
        Assert.True(editor.IsSourceMode);
        editor.Plugins.Add(EditorPlugin.Create("shout", ctx => ctx.Add(EditorSlices.InputRules, new InputRule(new("x"), "X"))));
        _window.Type("x");
        editor.Plugins.Clear();
        _window.Type("x");
        editor.Commands.Get(CoreCommands.SelectAll).Execute(null);
        editor.IsReadOnly = true;
        _window.Type("y");

        Assert.Equal(("Xxa", new TextSelection(0, 3)), (editor.Markdown, editor.Editor.View.State.Selection));
    }

    [AvaloniaFact]
    public void Tab_enters_and_leaves_it_in_either_direction()
    {
        (Button before, Button after, MarkdownEditor editor) = (new(), new(), new());
        Show(editor, new StackPanel { Children = { before, editor, after } });
        before.Focus();

        _window.Press("Tab");
        Assert.True(editor.Editor.View.HasFocus);
        _window.Press("Tab");
        Assert.True(after.IsFocused);
        _window.Press("Shift+Tab", "Shift+Tab");
        Assert.True(before.IsFocused);
    }

    [AvaloniaFact]
    public void The_context_menu_acts_on_the_text_in_the_applications_words()
    {
        _window.Resources["EditorMenuSelectAll"] = "Alles markieren";
        MarkdownEditor editor = Show(new MarkdownEditor { Markdown = "text" });

        _window.Click(new Point(300, 100), button: MouseButton.Right);
        _window.Click(_window.GetVisualDescendants().OfType<MenuItem>().Single(item => Equals(item.Header, "Alles markieren")));

        Assert.Equal((4, true), (editor.Editor.View.State.Selection.Length, editor.Editor.View.HasFocus));
    }

    [AvaloniaFact]
    public async Task Controls_that_were_thrown_away_with_their_surfaces_showing_are_collected()
    {
        WeakReference[] editors = [.. Enumerable.Range(0, 12).Select(UseAndThrowAway)];

        await Task.Yield();
        Show(new MarkdownEditor());
        _window.Click(new Point(5, 5));
        _window.Advance(_clock, 5000);
        _ = Picture.Of(_window);
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();

        Assert.Equal(0, editors.Count(editor => editor.IsAlive));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference UseAndThrowAway(int round)
    {
        MarkdownEditor editor = Show(Bound(new Note("[a link](#a)\n\n")));
        _window.Press(new[] { "Ctrl+A", "Right", "Ctrl+K", "Ctrl+End" }[round % 4]);
        _window.Type(round % 4 == 3 ? "/" : "");
        _window.Advance(_clock, 500);
        return new WeakReference(editor.Editor);
    }

    private MarkdownEditor Bound(Note note)
    {
        var editor = new MarkdownEditor { Services = new ServiceCollection().AddSingleton<TimeProvider>(_clock).AddEditorTooltips(builder => builder.UseKit()).BuildServiceProvider() };
        editor.Bind(MarkdownEditor.MarkdownProperty, note is null ? new ReflectionBinding(nameof(Note.Text)) : new ReflectionBinding(nameof(Note.Text)) { Source = note });
        return editor;
    }

    private MarkdownEditor Show(MarkdownEditor editor, Control content = null)
    {
        _window.Content = content ?? editor;
        _window.Show();
        _window.Settle();
        editor ??= _window.FindDescendantOfType<MarkdownEditor>();
        editor.Focus();
        return editor;
    }

    private sealed class Callback(Action run) : System.Windows.Input.ICommand
    {
        public event EventHandler CanExecuteChanged
        {
            add { }
            remove { }
        }

        public bool CanExecute(object parameter) => true;

        public void Execute(object parameter) => run();
    }
}
