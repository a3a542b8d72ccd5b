using Avalonia;
using Avalonia.Collections;
using Avalonia.Controls;
using Avalonia.Data;
using EditorTooltips.Positioning;

namespace EditorTooltips.Floating;

/// <summary>
/// One floating box: whether it is open, what it is anchored to and how it behaves. It shows while it is open and has an
/// anchor in a window. It holds nothing of that window while closed, so it needs disposing only to be taken off a reference that lives on.
/// </summary>
public sealed class FloatingHandle : FloatingLayout, IDisposable
{
    /// <summary>Defines <see cref="Reference"/>.</summary>
    public static readonly StyledProperty<Control?> ReferenceProperty = AvaloniaProperty.Register<FloatingHandle, Control?>(nameof(Reference));

    /// <summary>Defines <see cref="VirtualReference"/>.</summary>
    public static readonly StyledProperty<IVirtualElement?> VirtualReferenceProperty = AvaloniaProperty.Register<FloatingHandle, IVirtualElement?>(nameof(VirtualReference));

    /// <summary>Defines <see cref="IsOpen"/>.</summary>
    public static readonly DirectProperty<FloatingHandle, bool> IsOpenProperty = AvaloniaProperty.RegisterDirect<FloatingHandle, bool>(
        nameof(IsOpen), handle => handle.IsOpen, (handle, value) => handle.IsOpen = value, defaultBindingMode: BindingMode.TwoWay);

    /// <summary>Defines <see cref="ActualPlacement"/>.</summary>
    public static readonly DirectProperty<FloatingHandle, Placement> ActualPlacementProperty =
        AvaloniaProperty.RegisterDirect<FloatingHandle, Placement>(nameof(ActualPlacement), handle => handle.ActualPlacement);

    /// <summary>Defines <see cref="IsReferenced"/>.</summary>
    public static readonly DirectProperty<FloatingHandle, bool> IsReferencedProperty =
        AvaloniaProperty.RegisterDirect<FloatingHandle, bool>(nameof(IsReferenced), handle => handle.IsReferenced);

    /// <summary>Defines <see cref="IsTethered"/>.</summary>
    public static readonly DirectProperty<FloatingHandle, bool> IsTetheredProperty =
        AvaloniaProperty.RegisterDirect<FloatingHandle, bool>(nameof(IsTethered), handle => handle.IsTethered);

    /// <summary>Defines <see cref="IsAttached"/>.</summary>
    public static readonly DirectProperty<FloatingHandle, bool> IsAttachedProperty =
        AvaloniaProperty.RegisterDirect<FloatingHandle, bool>(nameof(IsAttached), handle => handle.IsAttached);

    private readonly BoxPresenter _presenter;
    private Control? _tether;
    private HandlerScope? _tetherWatch;
    private bool _isOpen;
    private bool _isUpdating;

    /// <summary>A closed box with no reference and no interactions.</summary>
    public FloatingHandle()
    {
        _presenter = new BoxPresenter(this);
        Interactions.ResetBehavior = ResetBehavior.Remove;
        Interactions.ForEachItem(added => added.Join(this), removed => removed.Leave(), () => { });
    }

    /// <summary>Raised once for each change of <see cref="IsOpen"/>, after the box has been shown or hidden.</summary>
    public event EventHandler<OpenChangedEventArgs>? OpenChanged;

    /// <summary>Raised after each positioning, with <see cref="Position"/> up to date.</summary>
    public event EventHandler? Positioned;

    /// <summary>The control that interactions listen to, and that the box sits by unless a virtual reference or a tether says otherwise.</summary>
    [ResolveByName]
    public Control? Reference { get => GetValue(ReferenceProperty); set => SetValue(ReferenceProperty, value); }

    /// <summary>What the box sits by instead of <see cref="Reference"/>, which it does not need. None by default.</summary>
    public IVirtualElement? VirtualReference { get => GetValue(VirtualReferenceProperty); set => SetValue(VirtualReferenceProperty, value); }

    /// <summary>False at first. It binds both ways by default.</summary>
    public bool IsOpen { get => _isOpen; set => SetOpen(value, value == _isOpen ? Reason : OpenChangeReason.Programmatic); }

    /// <summary>Why the box last opened or closed, or what has kept it open since.</summary>
    public OpenChangeReason Reason { get; private set; }

    /// <summary>The latest result, or null before the first.</summary>
    public PositionResult? Position { get; private set; }

    /// <summary>The placement that the middleware settled on.</summary>
    public Placement ActualPlacement { get; private set => SetAndRaise(ActualPlacementProperty, ref field, value); } = Placement.Bottom;

    /// <summary>Whether there is a reference, real or virtual.</summary>
    public bool IsReferenced { get; private set => SetAndRaise(IsReferencedProperty, ref field, value); }

    /// <summary>Whether another control has borrowed the box.</summary>
    public bool IsTethered { get; private set => SetAndRaise(IsTetheredProperty, ref field, value); }

    /// <summary>Whether the box is referenced or tethered.</summary>
    public bool IsAttached { get; private set => SetAndRaise(IsAttachedProperty, ref field, value); }

    /// <summary><see cref="TetherMode.Return"/> by default.</summary>
    public TetherMode TetherMode { get; set; }

    /// <summary>How the box behaves. Any can be combined; each belongs to one handle.</summary>
    public AvaloniaList<Interaction> Interactions { get; } = [];

    /// <summary>What positions the box again, read when it opens; null for nothing. By default all but every frame.</summary>
    public AutoUpdateOptions? AutoUpdate { get; set; } = new();

    /// <summary>How the box comes and goes; at once by default.</summary>
    public FloatingTransition? Transition { get; set; }

    /// <summary>Keeps the closed box in the tree, invisible, so that it opens again without being styled again. Off by default.</summary>
    public bool KeepMounted { get; set; }

    /// <summary>The box that this one is nested in: by default the one that its reference lies in.</summary>
    public FloatingHandle? Parent
    {
        get => field ?? (FloatingTree.HandleOf(Owner) is { } around && around != this ? around : null);
        set => field = value?.IsWithin(this) == true ? throw new ArgumentException("A box cannot be nested in itself.", nameof(value)) : value;
    }

    /// <summary>The clock of delays and transitions: by default the reference's <see cref="FloatingClock"/>.</summary>
    [System.Diagnostics.CodeAnalysis.AllowNull]
    public TimeProvider TimeProvider { get => field ?? (Owner is { } owner ? FloatingClock.GetTimeProvider(owner) : TimeProvider.System); set; }

    /// <summary>The control that the box takes its data context and theme from, and leaves with.</summary>
    internal Control? Owner => Reference ?? VirtualReference?.Context ?? _tether;

    internal object? Anchor => _tether ?? (object?)VirtualReference ?? Reference;

    internal BoxPresenter Presenter => _presenter;

    /// <summary>Opens the box. If it is open only <see cref="Reason"/> changes, which lets a click keep what a hover opened.</summary>
    public void Open(OpenChangeReason reason = OpenChangeReason.Programmatic) => SetOpen(true, reason);

    /// <summary>Closes the box and those nested in it.</summary>
    public void Close(OpenChangeReason reason = OpenChangeReason.Programmatic) => SetOpen(false, _isOpen ? reason : Reason);

    /// <summary>Positions a shown box, and those nested in it, before returning.</summary>
    public void Update()
    {
        if (_isUpdating || !_presenter.IsShown || Content is not { } content || Anchor is not { } anchor)
            return;

        _isUpdating = true;
        try
        {
            PositionResult position = Compute(anchor, content);
            Position = position;
            _presenter.Place(position, MovesContent);
            ActualPlacement = position.Placement;
            Handlers.CallEach(Positioned, this, handler => handler(this, EventArgs.Empty));
        }
        finally
        {
            _isUpdating = false;
        }

        foreach (FloatingHandle child in FloatingTree.ChildrenOf(this))
            child.Update();
    }

    /// <summary>Lends the box to another control, until <see cref="Untether"/> or until that control leaves the visual tree.</summary>
    public void Tether(Control control)
    {
        ArgumentNullException.ThrowIfNull(control);
        if (TetherMode != TetherMode.Ignore)
            SetTether(control);
    }

    /// <summary>Returns the box to its reference. Given a control, it does so only if that one has the box.</summary>
    public void Untether(Control? control = null)
    {
        if (TetherMode != TetherMode.Stay && (control is null || control == _tether))
            SetTether(null);
    }

    /// <summary>Whether an element, such as an event's source, is in the box, in a box nested in it, or in a popup of either.</summary>
    public bool Contains(object? element) => FloatingTree.HandleOf(element as StyledElement)?.IsWithin(this) == true;

    /// <summary>Closes the box without a transition and lets go of its references.</summary>
    public void Dispose()
    {
        Close();
        Reference = null;
        VirtualReference = null;
        SetTether(null);
    }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == ContentProperty || change.Property == ArrowProperty)
            FloatingTree.Adopt(this, change.OldValue as Control, change.NewValue as Control);

        if (change.Property == ReferenceProperty && TetherMode == TetherMode.Stay)
            SetTether(null);
        else if (!change.Property.IsDirect)
            Refresh();
    }

    private bool IsWithin(FloatingHandle ancestor) => this == ancestor || Parent?.IsWithin(ancestor) == true;

    private void SetTether(Control? control)
    {
        _tetherWatch?.Dispose();
        _tether = control;
        _tetherWatch = control?.WhileAttached(_ => { }, left: () => SetTether(null));
        Refresh();
    }

    private void Refresh()
    {
        IsReferenced = Reference is not null || VirtualReference is not null;
        IsTethered = _tether is not null;
        IsAttached = IsReferenced || IsTethered;
        _presenter.Sync();
    }

    private void SetOpen(bool open, OpenChangeReason reason)
    {
        Reason = reason;
        if (!SetAndRaise(IsOpenProperty, ref _isOpen, open))
            return;

        _presenter.Sync();
        var change = new OpenChangedEventArgs(open, reason);
        Handlers.CallEach(OpenChanged, this, handler => handler(this, change));
    }
}
