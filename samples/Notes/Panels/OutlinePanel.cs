using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Controls.Templates;
using Avalonia.Input;
using Avalonia.Media;
using EditorTooltips;

namespace Notes;

/// <summary>The note's headings. A click or Enter goes to one. While the panel is hidden, it costs nothing.</summary>
internal sealed class OutlinePanel : ListBox
{
    private const double IndentPerLevel = 12;

    private readonly Outline _outline = new();
    private EditorView? _view;

    public OutlinePanel()
    {
        (Width, Padding, Background) = (220, new Thickness(6, 10), Brushes.Transparent);
        AutomationProperties.SetName(this, "Outline");
        ItemsSource = _outline;
        ItemTemplate = new FuncDataTemplate<OutlineEntry?>((entry, _) => entry is null ? null : RowOf(entry));
        Tapped += (_, e) => GoTo((e.Source as Control)?.DataContext);
        AddHandler(KeyDownEvent, (_, e) => GoTo(e.Key == Key.Enter ? SelectedItem : null), handledEventsToo: true);
    }

    protected override Type StyleKeyOverride => typeof(ListBox);

    public void Follow(EditorView? view) => _outline.Follow(_view = view);

    private static TextBlock RowOf(OutlineEntry entry) => new()
    {
        Text = entry.Text,
        FontSize = 13,
        FontWeight = entry.Level == 1 ? FontWeight.SemiBold : FontWeight.Normal,
        Margin = new Thickness((entry.Level - 1) * IndentPerLevel, 0, 0, 0),
        TextTrimming = TextTrimming.CharacterEllipsis,
    };

    private void GoTo(object? item)
    {
        if (item is not OutlineEntry entry || _view is not { IsClosed: false } view)
            return;

        // The scroll position shows where the user is, and a row that stayed lit would soon be wrong.
        SelectedItem = null;
        view.Dispatch(view.State.CreateTransaction().Select(view.State.Document.Text.LineAt(entry.Range.From).To));
        view.Focus();
        view.ScrollTo(entry.Range, ScrollAlignment.Top);
    }
}
