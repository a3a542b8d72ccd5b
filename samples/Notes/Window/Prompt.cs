using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Media;

namespace Notes;

/// <summary>A question that covers the window until it is answered. Enter gives the first answer, and Escape the last.</summary>
internal sealed class Prompt : Panel
{
    private Answers? _answers;

    public Prompt()
    {
        (IsVisible, Background) = (false, new SolidColorBrush(Colors.Black, 0.35));
        KeyboardNavigation.SetTabNavigation(this, KeyboardNavigationMode.Cycle);
    }

    /// <returns>The index of the answer.</returns>
    public async Task<int> AskAsync(string question, string detail, params string[] answers)
    {
        Children.Add(new Border
        {
            Classes = { "bar" },
            Width = 440,
            Padding = new Thickness(24, 20),
            BorderThickness = new Thickness(1),
            CornerRadius = new CornerRadius(12),
            BoxShadow = BoxShadows.Parse("0 12 40 0 #40000000"),
            VerticalAlignment = VerticalAlignment.Center,
            Child = new StackPanel
            {
                Spacing = 10,
                Children =
                {
                    new TextBlock { Text = question, FontSize = 17, FontWeight = FontWeight.SemiBold, TextWrapping = TextWrapping.Wrap },
                    new TextBlock { Text = detail, TextWrapping = TextWrapping.Wrap, Margin = new Thickness(0, 0, 0, 10) },
                    (_answers = new Answers(answers)),
                },
            },
        });
        IsVisible = true;
        UpdateLayout();
        _answers.Children[0].Focus();
        int answer = await _answers.Chosen;
        Children.Clear();
        IsVisible = false;
        return answer;
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        if (e.Key == Key.Escape)
            _answers?.Choose(_answers.Children.Count - 1);
        base.OnKeyDown(e);
    }
}
