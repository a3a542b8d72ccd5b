using Avalonia;
using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Controls.Documents;

namespace EditorTooltips;

/// <summary>The control that an application mounts: it holds the focus and the scrolling page.</summary>
internal sealed class EditorHost : Border
{
    private readonly Func<AutomationPeer> _makePeer;
    private IReadOnlyList<string> _classes = [];
    private PageHolder? _holder;

    public EditorHost(Func<AutomationPeer> makePeer)
    {
        _makePeer = makePeer;
        Focusable = true;
        FocusAdorner = null;
        Classes.Add("editor");
        ResourcesChanged += (_, _) => ThemeChanged?.Invoke();
        ActualThemeVariantChanged += (_, _) => ThemeChanged?.Invoke();
    }

    public event Action? ThemeChanged;

    public event Action? FocusChanged;

    protected override Type StyleKeyOverride => typeof(Border);

    public void Show(PageHolder holder)
    {
        _holder = holder;
        InvalidateMeasure();
    }

    public void Apply(RootAttributes attributes)
    {
        Classes.RemoveAll(_classes);
        Classes.AddRange(_classes = attributes.Classes);
        AutomationProperties.SetName(this, attributes.AutomationName);
        if (attributes.Name != Name)
            Name = attributes.Name;
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        _holder?.Fit(availableSize.Height);
        return base.MeasureOverride(availableSize);
    }

    protected override AutomationPeer OnCreateAutomationPeer() => _makePeer();

    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == IsKeyboardFocusWithinProperty)
            FocusChanged?.Invoke();
        else if (change.Property == TextElement.FontFamilyProperty)
            ThemeChanged?.Invoke();
    }
}
