using Avalonia.Controls;

namespace Recipes;

/// <summary>A round, violet toolbar in XAML alone.</summary>
internal sealed partial class RestyledToolbarPage : UserControl
{
    public RestyledToolbarPage() => InitializeComponent();
}
