using Avalonia.Controls;

namespace Adoption;

public sealed partial class NoteWindow : Window
{
    public NoteWindow() => InitializeComponent();
}

public sealed class NoteModel
{
    public string Note { get; set; } = "Hello world";
}
