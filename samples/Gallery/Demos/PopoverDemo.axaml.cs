using Avalonia.Controls;

namespace Gallery;

internal sealed partial class PopoverDemo : UserControl
{
    public PopoverDemo() => InitializeComponent();
}
