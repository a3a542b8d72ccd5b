using Avalonia.Controls;

namespace EditorTooltips.Kit.Tests.Manual;

public sealed partial class NoteView : UserControl
{
    public NoteView() => InitializeComponent();
}

public sealed class NoteModel
{
    public string Note { get; set; } = "word";

    public string Folder { get; } = Path.GetTempPath();
}
