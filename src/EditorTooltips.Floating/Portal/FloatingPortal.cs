using Avalonia;
using Avalonia.Controls;
using Avalonia.Metadata;
using Avalonia.Threading;
using Avalonia.VisualTree;

namespace EditorTooltips.Floating;

/// <summary>
/// Shows its child over the whole window, or a chosen panel, while the portal itself is in the visual tree and visible. The
/// child keeps the portal's data context and theme, and its alignment places it.
/// </summary>
public sealed class FloatingPortal : Control
{
    /// <summary>Defines <see cref="Child"/>.</summary>
    public static readonly StyledProperty<Control?> ChildProperty = AvaloniaProperty.Register<FloatingPortal, Control?>(nameof(Child));

    /// <summary>Defines <see cref="Root"/>.</summary>
    public static readonly StyledProperty<Panel?> RootProperty = AvaloniaProperty.Register<FloatingPortal, Panel?>(nameof(Root));

    private PortalHost? _host;

    /// <summary>What is shown elsewhere.</summary>
    [Content]
    public Control? Child { get => GetValue(ChildProperty); set => SetValue(ChildProperty, value); }

    /// <summary>Where it is shown; the window's overlay by default.</summary>
    [ResolveByName]
    public Panel? Root { get => GetValue(RootProperty); set => SetValue(RootProperty, value); }

    /// <inheritdoc/>
    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        LayoutUpdated += OnLayout;
        Dispatcher.UIThread.Post(Mount);
    }

    /// <inheritdoc/>
    protected override void OnDetachedFromVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnDetachedFromVisualTree(e);
        LayoutUpdated -= OnLayout;
        Unmount();
    }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == ChildProperty || change.Property == RootProperty)
        {
            Unmount();
            Mount();
        }
    }

    private void OnLayout(object? sender, EventArgs e) => _host?.IsVisible = IsEffectivelyVisible;

    private void Mount()
    {
        if (_host is not null || Child is not { } child || !this.IsAttachedToVisualTree())
            return;

        _host = new PortalHost(this, Root, child, fillsRoot: true) { IsVisible = IsEffectivelyVisible };
        _host.BringToFront();
    }

    private void Unmount()
    {
        _host?.Remove();
        _host = null;
    }
}
