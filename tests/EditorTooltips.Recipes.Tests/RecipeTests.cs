using System.Threading.Channels;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Headless.XUnit;
using Avalonia.Media;
using Avalonia.Styling;
using Avalonia.VisualTree;
using EditorTooltips.Floating;
using EditorTooltips.Testing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using Recipes;

namespace EditorTooltips.Recipes.Tests;

public sealed class RecipeTests : IDisposable
{
    private readonly FakeTimeProvider _clock = new();
    private readonly Window _window = new() { Width = 900, Height = 600 };
    private readonly Channel<string> _chunks = Channel.CreateUnbounded<string>(new() { AllowSynchronousContinuations = true });
    private MarkdownEditor _editor;

    public void Dispose() => _window.Close();

    [AvaloniaTheory]
    [InlineData(EditorMode.Live)]
    [InlineData(EditorMode.Rich)]
    public void A_mention_is_a_chip_that_the_caret_marks_and_Backspace_take_whole(EditorMode mode)
    {
        Show(new MentionsPage(), "", mode);

        _window.Type("Hi @gr\nx");
        Assert.Equal(("Hi [@Grace Hopper](user:4) x", true), (_editor.Markdown, Sees("@Grace Hopper")));
        _window.Press("Left", "Left", "Shift+Left", "Ctrl+B");
        Assert.Equal("Hi **[@Grace Hopper](user:4)** x", _editor.Markdown);
        _window.Press("Ctrl+Z", "End", "Left", "Left", "Back");
        Assert.Equal("Hi  x", _editor.Markdown);
    }

    [AvaloniaTheory]
    [InlineData(EditorMode.Live)]
    [InlineData(EditorMode.Rich)]
    public void A_comment_goes_with_its_text_returns_with_undo_and_can_be_resolved(EditorMode mode)
    {
        Show(new CommentsPage(), "word", mode);
        SelectAllAndClick("Comment");
        _window.Click(_window.FindDescendantOfType<TextBox>());
        _window.Type("Why?");
        _editor.Focus();

        _window.Press("Ctrl+A", "Delete");
        Assert.False(Sees("Resolve"));
        _window.Press("Ctrl+Z");
        Assert.Equal("Why?", _window.FindDescendantOfType<TextBox>().Text);
        Click("Resolve");
        Assert.Equal(("word", false), (_editor.Markdown, Sees("Resolve")));
    }

    [AvaloniaTheory]
    [InlineData("Accept", "X New text", EditorMode.Live)]
    [InlineData("Reject", "X old", EditorMode.Live)]
    [InlineData("Reject", "X old", EditorMode.Rich)]
    public void A_rewrite_streams_in_past_the_users_typing_until_it_is_decided(string choice, string result, EditorMode mode)
    {
        Show(new RewritePage(Stream), "old", mode);
        SelectAllAndClick("Rewrite");

        Send("New");
        _window.Press("Home");
        _window.Type("X ");
        Send(" text");
        Click(choice);
        Send(" too late");

        Assert.Equal((result, false), (_editor.Markdown, Sees("Accept")));
        _window.Press("Ctrl+Z", "Ctrl+Z");
        Assert.Equal("old", _editor.Markdown);
    }

    [AvaloniaTheory]
    [InlineData(EditorMode.Live)]
    [InlineData(EditorMode.Rich)]
    public void A_wiki_link_is_completed_and_previewed(EditorMode mode)
    {
        Show(new WikiPage(), "", mode);

        _window.Type("See [[rye b\n.");
        _window.MoveTo(_editor.Editor.View.GetRects(new(7, 8))[0].Center);
        _window.Advance(_clock, 500);

        Assert.Equal(("See [[Rye bread]].", true), (_editor.Markdown, Sees("Dark and dense, and it keeps for weeks.")));
    }

    [AvaloniaFact]
    public void The_chat_sends_on_Enter_and_streams_its_reply_while_the_next_message_is_typed()
    {
        var page = new ChatPage(Stream);
        Show(page, "", EditorMode.Rich);

        _window.Type("\nHello\n");
        Send("**Hi");
        _window.Type("next");
        Send(" there**");

        Assert.Equal(["Hello", "**Hi there**"], page.Messages.Children.Cast<MarkdownEditor>().Select(message => message.Markdown));
        Assert.Equal("next", _editor.Markdown);
    }

    [AvaloniaFact]
    public void The_fixed_toolbar_edits_the_view_model_and_nothing_floats()
    {
        var page = new FixedToolbarPage();
        Show(page, "word", EditorMode.Rich);

        SelectAllAndClick("Bold");

        Assert.Equal("**word**", ((Article)page.DataContext).Text);
        Assert.Equal(["Bold"], _window.GetVisualDescendants().OfType<ToggleButton>().Where(button => button.IsChecked == true).Select(button => button.Content));
        Assert.Empty(FloatingTree.ShownIn(_window));
    }

    [AvaloniaFact]
    public void The_restyled_toolbar_is_violet_and_round()
    {
        Show(new RestyledToolbarPage(), "word");
        SelectAll();

        Rect pill = _window.BoundsOf(FloatingTree.ShownIn(_window)[0].Content);
        var picture = Picture.Of(_window);

        Assert.Equal(Color.Parse("#2B1B4D"), picture.At(new Point(pill.Left + 4, pill.Center.Y)));
        Assert.NotEqual(Color.Parse("#2B1B4D"), picture.At(pill.TopLeft + new Point(4, 4)));
    }

    private IAsyncEnumerable<string> Stream(string text, CancellationToken cancellation) => _chunks.Reader.ReadAllAsync(cancellation);

    private void Send(string chunk)
    {
        _chunks.Writer.TryWrite(chunk);
        _window.Settle();
    }

    private void Show(Control page, string markdown, EditorMode mode = EditorMode.Live)
    {
        IServiceProvider services = new ServiceCollection().AddSingleton<TimeProvider>(_clock).BuildServiceProvider();
        _window.Styles.Add(new Style(any => any.OfType<MarkdownEditor>()) { Setters = { new Setter(MarkdownEditor.ServicesProperty, services) } });
        _window.Content = page;
        _window.Show();
        _window.Settle();
        _editor = _window.FindDescendantOfType<MarkdownEditor>();
        (_editor.Markdown, _editor.Mode) = (markdown, mode);
        _editor.Focus();
    }

    private void SelectAll()
    {
        _window.Press("Ctrl+A");
        _window.Advance(_clock, 100);
        _window.Advance(_clock, 500);
    }

    private void SelectAllAndClick(string button)
    {
        SelectAll();
        Click(button);
    }

    private void Click(string text) => _window.Click(Find(text));

    private bool Sees(string text) => Find(text) is not null;

    private TextBlock Find(string text) => _window.GetVisualDescendants().OfType<TextBlock>().FirstOrDefault(block => block.IsDrawn() && block.Text == text);
}
