using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Threading;
using Avalonia.VisualTree;
using EditorTooltips.Positioning;

namespace EditorTooltips.Floating;

/// <summary>Keeps the screen and the interactions in step with a handle's state.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "Its scopes end when the handle closes or loses its reference.")]
internal sealed class BoxPresenter(FloatingHandle handle)
{
    private (Control? Owner, Control? Reference, Control? Content, Panel? Root, FloatingArrow? Arrow) _parts;
    private HandlerScope? _ownerWatch;
    private HandlerScope? _showing;
    private MountedBox? _box;

    /// <summary>The reference, while it is in the visual tree.</summary>
    public Control? LiveReference { get; private set; }

    /// <summary>The window, while the box shows in it.</summary>
    public TopLevel? Window { get; private set; }

    public bool IsShown => Window is not null;

    public PortalHost? Host => _box?.Host;

    /// <summary>What had the focus before any interaction could move it into the box.</summary>
    public IInputElement? FocusBeforeShowing { get; private set; }

    public void Sync()
    {
        var parts = (handle.Owner, handle.Reference, handle.Content, handle.Root, handle.Arrow);
        if (parts != _parts)
        {
            // A box that stays open on another owner has not opened anew, so it does not fade in again.
            bool wasShown = IsShown;
            Unmount();
            _ownerWatch?.Dispose();
            _parts = parts;
            _ownerWatch = parts.Owner?.WhileAttached(OnOwnerArrived, OnOwnerLeft);
            if (handle.Content?.Parent is not null)
                handle.Content.IsVisible = false;
            if (wasShown && handle.IsOpen)
                Show(animate: false);
        }

        if (!handle.IsOpen)
            Hide();
        else if (IsShown)
            handle.Update();
        else
            Show(animate: true);
    }

    public void Place(in PositionResult position, bool move) => _box?.Place(position, move);

    private void OnOwnerArrived(HandlerScope stay)
    {
        SetLiveReference(handle.Reference);
        stay.Defer(() => SetLiveReference(null));

        // The owner may be arriving with the overlay, which cannot take a child just yet.
        if (handle.IsOpen)
            Dispatcher.UIThread.Post(Sync);
    }

    private void OnOwnerLeft()
    {
        handle.Close(OpenChangeReason.ReferenceRemoved);
        Unmount();
    }

    private void SetLiveReference(Control? reference)
    {
        LiveReference = reference;
        SyncInteractions();
    }

    private void Show(bool animate)
    {
        if (_parts is not { Owner: { } owner, Content: { } content } || TopLevel.GetTopLevel(owner) is not { } window
            || (_box is null && content.Parent is not null && !content.IsAttachedToVisualTree()))
        {
            return;
        }

        var showing = _showing = new HandlerScope();
        MountedBox box = _box ??= new MountedBox(handle, owner, content);
        Window = window;
        FocusBeforeShowing = window.FocusManager.GetFocusedElement();
        showing.Defer(() => FocusBeforeShowing = null);
        showing.Add(FloatingTree.Enter(window, handle));
        window.LayoutUpdated += OnLayout;
        showing.Defer(() => window.LayoutUpdated -= OnLayout);

        box.Show(animate);
        handle.Update();
        if (showing.IsDisposed)
            return;

        if (handle.AutoUpdate is { } options)
            showing.Add(new AutoUpdate(() => handle.Anchor, content, handle.Update, options));
        SyncInteractions();
    }

    private void Hide()
    {
        if (!IsShown)
            return;

        foreach (FloatingHandle child in FloatingTree.ChildrenOf(handle))
            child.Close(OpenChangeReason.ParentClosed);

        // Interactions go first, so that the focus is handed back while it is still in the box.
        Window = null;
        _showing?.Dispose();
        SyncInteractions();
        if (!IsShown)
            _box?.Hide(then: handle.KeepMounted ? null : RemoveBox);
    }

    private void Unmount()
    {
        Hide();
        RemoveBox();
    }

    private void RemoveBox()
    {
        MountedBox? box = _box;
        _box = null;
        box?.Remove();
    }

    private void OnLayout(object? sender, EventArgs e)
    {
        if (_parts.Owner is { IsEffectivelyVisible: false })
            handle.Close(OpenChangeReason.ReferenceRemoved);
    }

    private void SyncInteractions()
    {
        foreach (Interaction interaction in handle.Interactions.ToArray())
            interaction.Sync();
    }
}
