using System.Collections.ObjectModel;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Templates;
using Avalonia.Layout;
using Avalonia.Media;
using EditorTooltips;
using EditorTooltips.Floating;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Toolbar;

namespace Recipes;

internal sealed class Comment(string quote)
{
    public string Quote => quote;

    public string? Text { get; set; }
}

/// <summary>
/// Comments live beside the Markdown, on ranges that follow the text. One goes with its text, and comes back with undo.
/// </summary>
internal sealed class CommentsPlugin : IEditorPlugin
{
    private static readonly TextStyle Look =
        new() { Background = ThemeResource.Brush("CommentBackground", "#FFEFB8", "#54471A") };

    public TrackedRanges<Comment> Ranges { get; } = new("comments") { Style = _ => Look };

    /// <summary>In the order of the text.</summary>
    public ObservableCollection<Comment> Shown { get; } = [];

    public void Prepare(Ctx ctx)
    {
        Ranges.Prepare(ctx);
        ctx.AddItems(new ToolbarItem("comment", "Comment") { Action = Add, Group = "comment" });
        ctx.Subscribe(EditorSlices.State, Show);
    }

    private void Add(EditorView view)
    {
        EditorState state = view.State;
        var comment = new Comment(state.Document.GetVisibleText(state.Selection.Range));
        view.Dispatch(
            state.CreateTransaction().Track(Ranges, state.Selection.Range, comment).Select(state.Selection.To));
    }

    private void Show(EditorState state)
    {
        Comment[] current = [.. Ranges.All(state).Select(range => range.Value)];
        foreach (Comment gone in Shown.Except(current).ToArray())
            Shown.Remove(gone);
        foreach (Comment added in current.Except(Shown).ToArray())
            Shown.Insert(Array.IndexOf(current, added), added);
    }
}

[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "The editor ends with its window.")]
internal sealed class CommentsPage : DockPanel
{
    private readonly CommentsPlugin _comments = new();
    private readonly MarkdownEditor _editor = new()
    {
        Markdown = "# Comments\n\nSelect some words and choose Comment. Then delete them, and undo: the comment comes back with its text.\n",
    };

    public CommentsPage()
    {
        _editor.Plugins.Add(_comments);
        var cards = new ItemsControl
        {
            ItemsSource = _comments.Shown,
            ItemTemplate = new FuncDataTemplate<Comment>((comment, _) => Card(comment)),
        };
        Children.AddRange([new ScrollViewer { Content = cards, Width = 260, [DockProperty] = Dock.Right }, _editor]);
    }

    private EditorView View => _editor.Editor!.View;

    private FloatingSurface Card(Comment comment)
    {
        var quote = new FloatingButton { Content = new TextBlock { Text = $"“{comment.Quote}”", TextTrimming = TextTrimming.CharacterEllipsis } };
        var text = new TextBox
        {
            Text = comment.Text,
            PlaceholderText = "Write a comment",
            TextWrapping = TextWrapping.Wrap,
            CornerRadius = new CornerRadius(6),
        };
        var resolve = new FloatingButton { Content = "Resolve", HorizontalAlignment = HorizontalAlignment.Right };
        FloatingTheme.Border.Bind(text, TextBox.BorderBrushProperty);
        quote.HorizontalContentAlignment = HorizontalAlignment.Left;
        quote.Click += (_, _) => View.ScrollTo(_comments.Ranges.Find(View.State, comment)!.Value, ScrollAlignment.Top);
        text.TextChanged += (_, _) => comment.Text = text.Text;
        resolve.Click += (_, _) => View.Dispatch(View.State.CreateTransaction().Untrack(_comments.Ranges, comment));
        return new FloatingSurface
        {
            Margin = new Thickness(8, 16, 16, 0),
            Padding = new Thickness(8, 4),
            Child = new StackPanel { Spacing = 4, Children = { quote, text, resolve } },
        };
    }
}
