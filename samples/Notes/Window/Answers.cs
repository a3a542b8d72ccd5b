using Avalonia.Controls;
using Avalonia.Layout;

namespace Notes;

/// <summary>A row of buttons, of which the first stands out.</summary>
internal sealed class Answers : StackPanel
{
    private readonly TaskCompletionSource<int> _chosen = new();

    public Answers(string[] labels)
    {
        (Orientation, Spacing, HorizontalAlignment) = (Orientation.Horizontal, 8, HorizontalAlignment.Right);
        foreach ((int index, string label) in labels.Index())
        {
            var button = new Button { Content = label };
            button.Classes.Set("accent", index == 0);
            button.Click += (_, _) => Choose(index);
            Children.Add(button);
        }
    }

    public Task<int> Chosen => _chosen.Task;

    public void Choose(int index) => _chosen.TrySetResult(index);
}
