namespace EditorTooltips.Floating.Tests;

public sealed partial class MarkupSample : StackPanel
{
    public static readonly StyledProperty<bool> IsSharingProperty = AvaloniaProperty.Register<MarkupSample, bool>(nameof(IsSharing));

    public MarkupSample()
    {
        InitializeComponent();
        DataContext = this;
    }

    public bool IsSharing { get => GetValue(IsSharingProperty); set => SetValue(IsSharingProperty, value); }

    public string Greeting { get; } = "Hello";
}
