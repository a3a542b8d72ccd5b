using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Media;

namespace Notes;

/// <summary>Questions and news above the text, which typing need not wait for. Each gets a row, and the same one only once.</summary>
internal sealed class Banner : StackPanel
{
    /// <returns>The index of the answer; -1 if that message is already showing.</returns>
    public async Task<int> AskAsync(string message, params string[] labels)
    {
        if (Children.Any(shown => Equals(shown.Tag, message)))
            return -1;

        var answers = new Answers(labels) { [DockPanel.DockProperty] = Dock.Right };
        var text = new TextBlock { Text = message, TextWrapping = TextWrapping.Wrap, VerticalAlignment = VerticalAlignment.Center };
        var row = new Border { Tag = message, Classes = { "bar", "top" }, Child = new DockPanel { Children = { answers, text } } };
        Children.Add(row);
        int answer = await answers.Chosen;
        Children.Remove(row);
        return answer;
    }

    public void Tell(string message) => _ = AskAsync(message, "OK");
}
