using Avalonia.Controls;

namespace EditorTooltips.Kit.Tests.Manual;

public sealed partial class PillView : UserControl
{
    public PillView() => InitializeComponent();
}
