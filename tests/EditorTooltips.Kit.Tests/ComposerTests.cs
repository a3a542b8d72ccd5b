using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.Input.TextInput;
using Avalonia.VisualTree;
using EditorTooltips.Documents;
using EditorTooltips.Kit.Tests.Manual;
using EditorTooltips.Testing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;

namespace EditorTooltips.Kit.Tests;

public sealed class ComposerTests : IDisposable
{
    private readonly FakeTimeProvider _clock = new();
    private readonly Window _window = new() { Width = 600, Height = 600 };
    private readonly ComposerModel _model = new();

    public void Dispose() => _window.Close();

    [AvaloniaFact]
    public void A_toggle_button_shows_on_off_and_mixed_and_hands_the_focus_back()
    {
        MarkdownEditor editor = ShowComposer("**one** two");
        ToggleButton bold = _window.FindDescendantOfType<ToggleButton>();
        bool? StateAt(int anchor, int head)
        {
            editor.Editor.View.Dispatch(editor.Editor.View.State.CreateTransaction().Select(anchor, head));
            return bold.IsChecked;
        }

        Assert.Equal([true, null, false], [StateAt(2, 5), StateAt(2, 11), StateAt(8, 11)]);
        _window.Click(bold);
        Assert.Equal(("**one** **two**", true, true), (editor.Markdown, bold.IsChecked, editor.Editor.View.HasFocus));
        _window.Press("Ctrl+Z");
        Assert.False(bold.IsChecked);
    }

    [AvaloniaFact]
    public void The_headings_change_only_where_a_heading_does_and_know_where_they_are()
    {
        MarkdownEditor editor = ShowComposer("text\n\n# One\n\n## Two");
        OutlineEntry first = editor.Headings[0];
        int changes = 0;
        editor.Headings.CollectionChanged += (_, _) => changes++;

        _window.Type("more ");
        Assert.Equal(new SourceRange(11, 16), first.Range);
        _window.Advance(_clock, 1000);
        Assert.Equal((0, new SourceRange(11, 16)), (changes, first.Range));

        _window.Press("Ctrl+End");
        _window.Type("s");
        Assert.Equal(["One", "Twos"], _window.FindDescendantOfType<ListBox>().GetVisualDescendants().OfType<TextBlock>().Select(row => row.Text));
        Assert.Same(first, editor.Headings[0]);
    }

    [AvaloniaFact]
    public async Task The_headings_of_a_long_text_arrive_later_and_catch_up_with_edits_made_meanwhile()
    {
        var editor = new MarkdownEditor { Markdown = string.Concat(Enumerable.Repeat("# Title\n\nSome text.\n\n", 5000)) };
        Show(editor, editor);

        Outline headings = editor.Headings;
        editor.Append("# Last");
        await _window.UntilAsync(() =>
        {
            _window.Advance(_clock, 200);
            return headings.Count == 5001;
        });

        Assert.Equal("# Last", editor.Editor.View.State.Document.Text.GetText(headings[^1].Range));
    }

    [AvaloniaFact]
    public void It_grows_with_its_text_up_to_its_lines_and_then_scrolls_to_the_caret()
    {
        MarkdownEditor editor = ShowComposer("");
        Assert.Equal(26 + 8, editor.Bounds.Height);

        for (int line = 0; line < 9; line++)
        {
            _window.Press(line == 0 ? [] : ["Shift+Enter"]);
            _window.Type("a");
            Assert.Equal((Math.Min(6, line + 1) * 26) + 8, editor.Bounds.Height);
        }

        Assert.Single(editor.Editor.View.GetRects(editor.Editor.View.State.Selection.Range));
        editor.Markdown = "";
        _window.Settle();
        Assert.Equal(26 + 8, editor.Bounds.Height);
    }

    [AvaloniaFact]
    public void Enter_sends_unless_the_command_refuses_or_a_list_or_an_input_method_is_open()
    {
        MarkdownEditor editor = ShowComposer("");
        var request = new TextInputMethodClientRequestedEventArgs { RoutedEvent = InputElement.TextInputMethodClientRequestedEvent };
        editor.Editor.View.Control.RaiseEvent(request);

        _window.Type("\n/bullet\na");
        request.Client.SetPreeditText("k");
        _window.Press("Enter");
        request.Client.SetPreeditText(null);
        _window.Press("Shift+Enter");
        _window.Type("b\n");

        Assert.Equal(["- a\n- b"], _model.Sent);
        Assert.Equal("- a\n- b", editor.Markdown);
    }

    [AvaloniaTheory]
    [InlineData(EditorMode.Live)]
    [InlineData(EditorMode.Rich)]
    public void Appending_keeps_the_selection_the_place_and_the_undo_history(EditorMode mode)
    {
        var editor = new MarkdownEditor { Mode = mode };
        editor.Append(string.Concat(Enumerable.Range(0, 200).Select(line => $"Line {line}\n\n")));
        Show(editor, editor);
        EditorView view = editor.Editor.View;
        _window.Type("x");
        _window.Press("Ctrl+End");
        _window.Wheel(new Point(300, 300), -20);
        (Documents.TextSelection selection, int? top, string text) = (view.State.Selection, view.GetOffsetAt(default), editor.Markdown);

        foreach (string chunk in new[] { "**bo", "ld**\n", "\n- item" })
            editor.Append(chunk);
        _window.Settle();

        Assert.Equal((selection, top), (view.State.Selection, view.GetOffsetAt(default)));
        _window.Press("Ctrl+Z");
        Assert.Equal(text[1..] + "**bold**\n\n- item", editor.Markdown);
    }

    [AvaloniaFact]
    public void In_a_list_a_read_only_one_selects_its_row_and_still_its_text()
    {
        var list = new ListBox
        {
            ItemsSource = new[] { "first message", "second message" },
            ItemTemplate = new FuncDataTemplate<string>((text, _) => new MarkdownEditor { Markdown = text, IsReadOnly = true }),
        };
        Show(list, null);
        EditorView second = list.GetVisualDescendants().OfType<MarkdownEditor>().Last().Editor.View;
        Rect word = second.GetRects(new SourceRange(0, 6))[0].Translate(_window.BoundsOf(second.Control).Position);

        _window.Drag(word.Center.WithX(word.Left + 1), word.Center.WithX(word.Right - 1));

        Assert.Equal((1, new SourceRange(0, 6), true), (list.SelectedIndex, second.State.Selection.Range, second.HasFocus));
    }

    [AvaloniaFact]
    public void What_is_configured_outlasts_the_properties_that_were_left_alone()
    {
        var editor = new MarkdownEditor
        {
            Services = new ServiceCollection().AddEditorTooltips(builder => builder.Configure(ctx => ctx
                .Set(EditorSlices.DefaultValue, "configured")
                .Set(EditorSlices.BasePath, "/notes"))).BuildServiceProvider(),
        };
        editor.EditorCreating += (_, made) => made.Configure(ctx => ctx.Set(EditorSlices.ViewOptions, new() { Editable = false, Placeholder = "Hint" }));
        _window.Content = editor;
        _window.Show();

        editor.IsSourceMode = true;

        Assert.Equal(new ViewOptions { Editable = false, Placeholder = "Hint", SourceMode = true }, editor.Editor.View.Options);
        Assert.Equal(("configured", "/notes", true), (editor.Markdown, editor.Editor.Ctx.Get(EditorSlices.BasePath), editor.IsReadOnly));
        editor.IsReadOnly = false;
        Assert.True(editor.Editor.View.IsEditable);
    }

    private MarkdownEditor ShowComposer(string markdown)
    {
        var page = new ComposerView { DataContext = _model };
        page.editor.Markdown = markdown;
        Show(page, page.editor);
        return page.editor;
    }

    private void Show(Control content, MarkdownEditor editor)
    {
        editor?.Services = new ServiceCollection().AddSingleton<TimeProvider>(_clock).BuildServiceProvider();
        _window.Content = content;
        _window.Show();
        _window.Settle();
        editor?.Focus();
    }
}
