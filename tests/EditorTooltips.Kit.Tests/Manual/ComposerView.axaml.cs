using Avalonia.Controls;

namespace EditorTooltips.Kit.Tests.Manual;

public sealed partial class ComposerView : UserControl
{
    public ComposerView() => InitializeComponent();
}

public sealed class ComposerModel
{
    public List<string> Sent { get; } = [];

    public void Send(object text) => Sent.Add((string)text);

    public bool CanSend(object text) => text is not "" && !Sent.Contains(text);
}
