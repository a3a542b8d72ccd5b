using System.ComponentModel;
using Avalonia.Controls;
using EditorTooltips;
using EditorTooltips.Plugins.Toolbar;

namespace Recipes;

/// <summary>The view model, which knows nothing of the editor.</summary>
internal sealed class Article : INotifyPropertyChanged
{
    public event PropertyChangedEventHandler? PropertyChanged;

    public string Text
    {
        get;
        set
        {
            field = value;
            PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(Text)));
            PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(Summary)));
        }
    } = "# A fixed toolbar\n\nIts buttons are **bound** to the editor's commands and states.\n\n## The outline\n\nIt is bound too.\n";

    public string Summary => $"The view model has {Text.Length} characters of Markdown.";
}

/// <summary>A toolbar and an outline in XAML, in place of the floating toolbar.</summary>
internal sealed partial class FixedToolbarPage : UserControl
{
    public FixedToolbarPage()
    {
        InitializeComponent();
        DataContext = new Article();
        editor.EditorCreating += (_, made) => made.UseToolbar(new ToolbarOptions { Items = _ => [] });
    }

    private void GoToHeading(object? sender, SelectionChangedEventArgs e)
    {
        if (e.AddedItems is [OutlineEntry heading])
            editor.Editor?.View.ScrollTo(heading.Range, ScrollAlignment.Top);
    }
}
