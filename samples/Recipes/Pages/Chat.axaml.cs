using Avalonia.Controls;
using EditorTooltips;

namespace Recipes;

/// <summary>A composer that grows and sends on Enter, and replies that stream into read-only editors.</summary>
internal sealed partial class ChatPage : UserControl
{
    private readonly Writer _reply;

    public ChatPage(Writer reply)
    {
        _reply = reply;
        InitializeComponent();
        DataContext = this;

        // A reader who has scrolled up stays there.
        History.ScrollChanged += (_, e) =>
        {
            bool wasAtEnd = History.Offset.Y + e.ExtentDelta.Y >= History.ScrollBarMaximum.Y - 1;
            if (e.ExtentDelta.Y > 0 && wasAtEnd)
                History.ScrollToEnd();
        };
    }

    public async void Send(object? parameter)
    {
        if (parameter is not string message || string.IsNullOrWhiteSpace(message))
            return;

        var answer = new MarkdownEditor { IsReadOnly = true };
        Messages.Children.AddRange(
            [new MarkdownEditor { Markdown = message, IsReadOnly = true, Classes = { "mine" } }, answer]);
        Composer.Markdown = "";
        try
        {
            await foreach (string chunk in _reply(message, default))
                answer.Append(chunk);
        }
        catch (Exception error)
        {
            answer.Append($"\n\nThe reply broke off: {error.Message}");
        }
    }
}
