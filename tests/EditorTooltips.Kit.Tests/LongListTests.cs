using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.Media;
using Avalonia.Media.Imaging;
using Avalonia.VisualTree;
using AvaloniaEdit.Rendering;
using EditorTooltips.Documents;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests;

/// <summary>Read-only messages that are far from sight are not built, and nobody can tell.</summary>
public sealed class LongListTests : IDisposable
{
    private readonly ScrollViewer _scroller = new();
    private readonly Window _window;
    private StackPanel _list;

    public LongListTests() => _window = new Window { Width = 500, Height = 300, Content = _scroller };

    private static IEnumerable<string> Chat => Enumerable.Range(0, 40).Select(number => $"Message {number} is **bold**, with `code`.\n\n- an item");

    private MarkdownEditor[] Messages => [.. _scroller.GetVisualDescendants().OfType<MarkdownEditor>()];

    private MarkdownEditor Far => Messages[30];

    public void Dispose() => _window.Close();

    [AvaloniaFact]
    public void Only_the_messages_near_the_viewport_are_built()
    {
        Show(Chat);

        Assert.InRange(Messages.Count(IsBuilt), 2, 8);
        Assert.True(IsBuilt(Messages[0]));
    }

    [AvaloniaFact]
    public void Messages_that_have_scrolled_far_away_are_built_no_more_unless_they_have_the_focus()
    {
        Show(Chat);
        Messages[1].Focus();
        double height = _scroller.Extent.Height;

        while (_scroller.Offset.Y < _scroller.ScrollBarMaximum.Y)
        {
            _scroller.PageDown();
            _window.Settle();
            Assert.Equal(height, _scroller.Extent.Height);
        }

        Assert.InRange(Messages.Count(IsBuilt), 2, 12);
        Assert.Equal((false, true, true), (IsBuilt(Messages[0]), IsBuilt(Messages[1]), IsBuilt(Messages[^1])));
    }

    [AvaloniaFact]
    public void A_far_message_that_is_asked_for_its_text_at_each_layout_is_built_once()
    {
        Show(Chat);
        Do("scroll, then back");
        int layouts = 0;
        Far.Editor.View.LayoutChanged += (_, _) => layouts++;
        _window.LayoutUpdated += (_, _) => Far.Editor.View.GetOffsetAt(default);

        foreach (double offset in (double[])[1, 2, 3])
        {
            _scroller.Offset = new Vector(0, offset);
            _window.Settle();
        }

        Assert.Equal(1, layouts);
    }

    [AvaloniaTheory]
    [InlineData(EditorMode.Rich, "\n")]
    [InlineData(EditorMode.Live, "\r\n")]
    public void A_message_is_as_large_before_it_is_built_as_after(EditorMode mode, string ending)
    {
        string[] texts = [.. new Cases(60).Seeds().SelectMany(random => new[] { random.Jumble(6, ending), random.Tidy(2) }), "", "a\rb\r"];
        Show(texts, mode);
        Rect[] before = [.. Messages.Select(message => message.Bounds)];
        Assert.True(Messages.Count(IsBuilt) < texts.Length / 2);

        foreach (MarkdownEditor message in Messages)
            message.Editor.View.GetOffsetAt(default);
        _window.Settle();

        Assert.All(Messages, message => Assert.True(IsBuilt(message)));
        Assert.Equal(before, Messages.Select(message => message.Bounds));
    }

    [AvaloniaTheory]
    [InlineData("scroll")]
    [InlineData("narrow, then scroll")]
    [InlineData("larger text, then scroll")]
    [InlineData("source, then scroll")]
    [InlineData("append, then scroll")]
    [InlineData("other text, then scroll")]
    [InlineData("dispose, then scroll")]
    [InlineData("hide those above")]
    [InlineData("reorder")]
    [InlineData("zoom out")]
    [InlineData("focus")]
    [InlineData("edit")]
    [InlineData("scroll, then back")]
    [InlineData("narrow, then scroll, then larger text, then back")]
    [InlineData("scroll, then back, then other text, then scroll")]
    [InlineData("scroll, then other text, then back, then scroll")]
    [InlineData("scroll, then back, then dispose, then scroll")]
    [InlineData("scroll, then dispose, then back, then scroll")]
    [InlineData("scroll, then back, then focus")]
    [InlineData("scroll, then back, then edit")]
    [InlineData("focus, then unfocus, then back, then scroll")]
    [InlineData("scroll, then back, then zoom out")]
    [InlineData("move to a short list")]
    [InlineData("fly in")]
    [InlineData("hang out of flat holders, then scroll down")]
    public void The_list_looks_as_if_every_message_had_been_built(string action)
    {
        Picture Run(bool buildsAll)
        {
            _window.Width = 500;
            _window.Resources.Clear();
            Show(Chat);
            foreach (MarkdownEditor message in buildsAll ? Messages : [])
                message.Editor.View.GetOffsetAt(default);
            Assert.Equal(buildsAll, IsBuilt(Far));
            Do(action);
            return Picture.Of(_window);
        }

        Picture wanted = Run(buildsAll: true);

        Assert.True(wanted.Ink > 500);
        Assert.True(Run(buildsAll: false).Matches(wanted));
    }

    [AvaloniaFact]
    public void A_message_out_of_sight_says_where_its_text_is()
    {
        Show(Chat);
        var firstWord = new SourceRange(0, 7);

        Assert.Equal(Assert.Single(Messages[0].Editor.View.GetRects(firstWord)), Assert.Single(Far.Editor.View.GetRects(firstWord)));
    }

    [AvaloniaFact]
    public void A_picture_of_the_whole_list_has_the_messages_that_are_out_of_sight()
    {
        Show(Chat);
        Do("scroll, then back");
        Assert.False(IsBuilt(Far));
        byte[] first = PictureOf(_list);
        foreach (MarkdownEditor message in Messages)
            message.Editor.View.GetOffsetAt(default);
        _window.Settle();

        Assert.Equal(PictureOf(_list), first);
    }

    private static bool IsBuilt(MarkdownEditor message) => message.FindDescendantOfType<TextView>() is not null;

    private static byte[] PictureOf(Control control)
    {
        using var bitmap = new RenderTargetBitmap(PixelSize.FromSize(control.Bounds.Size, 1));
        using var file = new MemoryStream();
        bitmap.Render(control);
        bitmap.Save(file, PngBitmapEncoderOptions.Default);
        return file.ToArray();
    }

    private void Show(IEnumerable<string> texts, EditorMode mode = EditorMode.Rich)
    {
        _list = new StackPanel();
        _list.Children.AddRange(texts.Select(text => new MarkdownEditor { Markdown = text, IsReadOnly = true, Mode = mode }));
        _scroller.Content = _list;
        _scroller.Offset = default;
        _window.Show();
        _window.Settle();
    }

    private void Do(string action)
    {
        foreach (string step in action.Split(", then "))
        {
            ActionOf(step)();
            _window.Settle();
        }
    }

    private Action ActionOf(string step) => step switch
    {
        "scroll" => () => _scroller.Offset = new Vector(0, Far.Bounds.Y - 100),
        "back" => () => _scroller.Offset = default,
        "unfocus" => () => _window.FocusManager.Focus(null),
        "move to a short list" => MoveToShortList,
        "scroll down" => () => _scroller.Offset = new Vector(0, 3000),
        "fly in" => () => Far.RenderTransform = new TranslateTransform(200, -Far.Bounds.Y),
        "hang out of flat holders" => HangOutOfFlatHolders,
        "narrow" => () => _window.Width = 220,
        "larger text" => () => _window.Resources[EditorTheme.FontSize.Key] = 24.0,
        "source" => () => Array.ForEach(Messages, message => message.IsSourceMode = true),
        "append" => () => Messages[25].Append("\n- and more"),
        "other text" => () => Far.Markdown = "# Another",
        "dispose" => () => _ = Far.DisposeAsync().AsTask(),
        "hide those above" => () => Array.ForEach(Messages[..30], message => message.IsVisible = false),
        "reorder" => () => _list.Children.MoveRange(20, 20, 0),
        "zoom out" => ZoomOut,
        "focus" => SelectFar,
        "edit" => EditFar,
        _ => throw new ArgumentOutOfRangeException(nameof(step)),
    };

    private void ZoomOut()
    {
        _scroller.Content = null;
        _scroller.Content = new LayoutTransformControl { Child = _list, LayoutTransform = new ScaleTransform(0.25, 0.25) };
    }

    private void MoveToShortList()
    {
        MarkdownEditor[] moved = Messages[29..31];
        _list.Children.Clear();
        _list.Children.AddRange(moved);
    }

    private void HangOutOfFlatHolders()
    {
        MarkdownEditor[] messages = Messages;
        _list.Children.Clear();
        _list.Height = 4000;
        _list.Children.AddRange(messages.Select(_ => new Canvas()));
        foreach ((int index, MarkdownEditor message) in messages.Index())
        {
            Canvas.SetTop(message, 100 * index);
            ((Canvas)_list.Children[index]).Children.Add(message);
        }
    }

    private void SelectFar()
    {
        Far.Focus();
        _window.Press("Right", "Shift+End");
    }

    private void EditFar()
    {
        Far.IsReadOnly = false;
        Far.Focus();
        _window.Type("Our");
        Assert.StartsWith("OurMessage", Far.Markdown, StringComparison.Ordinal);
        _window.FocusManager.Focus(null);
    }
}
