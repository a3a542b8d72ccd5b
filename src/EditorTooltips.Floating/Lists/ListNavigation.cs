using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Media;

namespace EditorTooltips.Floating;

/// <summary>Moves through the box's <see cref="FloatingList">items</see> with the arrow keys, Home and End, passing over disabled ones.</summary>
public sealed class ListNavigation : Interaction
{
    /// <summary>Defines <see cref="Orientation"/>.</summary>
    public static readonly StyledProperty<Orientation> OrientationProperty = AvaloniaProperty.Register<ListNavigation, Orientation>(nameof(Orientation), Orientation.Vertical);

    /// <summary>Defines <see cref="Columns"/>.</summary>
    public static readonly StyledProperty<int> ColumnsProperty = AvaloniaProperty.Register<ListNavigation, int>(nameof(Columns), 1, validate: count => count > 0);

    /// <summary>Defines <see cref="Loop"/>.</summary>
    public static readonly StyledProperty<bool> LoopProperty = AvaloniaProperty.Register<ListNavigation, bool>(nameof(Loop));

    /// <summary>Defines <see cref="OpensOnArrowKey"/>.</summary>
    public static readonly StyledProperty<bool> OpensOnArrowKeyProperty = AvaloniaProperty.Register<ListNavigation, bool>(nameof(OpensOnArrowKey), true);

    /// <summary>Defines <see cref="ActivatesOnHover"/>.</summary>
    public static readonly StyledProperty<bool> ActivatesOnHoverProperty = AvaloniaProperty.Register<ListNavigation, bool>(nameof(ActivatesOnHover), true);

    /// <summary>Defines <see cref="ActiveItem"/>.</summary>
    public static readonly DirectProperty<ListNavigation, Control?> ActiveItemProperty =
        AvaloniaProperty.RegisterDirect<ListNavigation, Control?>(nameof(ActiveItem), list => list.ActiveItem);

    /// <summary>Defines <see cref="SelectedIndex"/>.</summary>
    public static readonly StyledProperty<int> SelectedIndexProperty = AvaloniaProperty.Register<ListNavigation, int>(nameof(SelectedIndex), -1);

    // The direction in which a key, rather than the pointer, is entering the list; 0 if none is.
    private int _entry;

    /// <summary>Vertical by default. Left and right swap in right-to-left flow.</summary>
    public Orientation Orientation { get => GetValue(OrientationProperty); set => SetValue(OrientationProperty, value); }

    /// <summary>More than the default of 1 makes a grid, filled row by row, in which all four arrows move.</summary>
    public int Columns
    {
        get => GetValue(ColumnsProperty);
        set => SetValue(ColumnsProperty, value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(Columns), value, "A list has at least one column."));
    }

    /// <summary>Goes on from the last item to the first, and back. Off by default.</summary>
    public bool Loop { get => GetValue(LoopProperty); set => SetValue(LoopProperty, value); }

    /// <summary>Leaves the focus, Home and End to the reference, a text field, and has Enter invoke the active item. Off by default.</summary>
    public bool IsVirtual { get; set; }

    /// <summary>For a submenu: the arrow across the list opens it from its reference, and the opposite one closes it. Off by default.</summary>
    public bool IsNested { get; set; }

    /// <summary>An arrow key on the reference opens the box. On by default.</summary>
    public bool OpensOnArrowKey { get => GetValue(OpensOnArrowKeyProperty); set => SetValue(OpensOnArrowKeyProperty, value); }

    /// <summary>The item under a moving pointer becomes the active one. On by default.</summary>
    public bool ActivatesOnHover { get => GetValue(ActivatesOnHoverProperty); set => SetValue(ActivatesOnHoverProperty, value); }

    /// <summary>The item to start at when the box opens; none, -1, by default.</summary>
    public int SelectedIndex { get => GetValue(SelectedIndexProperty); set => SetValue(SelectedIndexProperty, value); }

    /// <summary>The item that the list is at; null while the box is closed.</summary>
    public Control? ActiveItem
    {
        get;
        private set
        {
            FloatingList.MarkActive(field, field == value);
            FloatingList.MarkActive(value, true);
            SetAndRaise(ActiveItemProperty, ref field, value);
        }
    }

    /// <summary>The place of <see cref="ActiveItem"/> among the items, or -1.</summary>
    public int ActiveIndex => Items.ToList().IndexOf(ActiveItem!);

    private IReadOnlyList<Control> Items => FloatingList.GetItems(Handle.Content);

    /// <summary>Goes to an item, or to none: scrolls it into view and, unless the list is virtual, focuses it.</summary>
    public void Activate(Control? item)
    {
        Activate(item, NavigationMethod.Directional);
        item?.BringIntoView();
    }

    /// <summary>Goes to the first enabled item, if there is one.</summary>
    public void ActivateFirst() => Activate(ListSteps.Next(Items, -1, 1, loop: false));

    /// <summary>Does what a click on the active item would. False if there is none, or it cannot be invoked.</summary>
    public bool InvokeActiveItem()
    {
        if (ActiveItem is not { IsEffectivelyEnabled: true } item || ActiveIndex < 0)
            return false;

        AutomationPeer peer = ControlAutomationPeer.CreatePeerForElement(item);
        Action? invoke = peer.GetProvider<IInvokeProvider>() is { } button ? button.Invoke
            : peer.GetProvider<IToggleProvider>() is { } toggle ? toggle.Toggle
            : peer.GetProvider<ISelectionItemProvider>() is { } choice ? choice.Select : null;
        invoke?.Invoke();
        return invoke is not null;
    }

    /// <inheritdoc/>
    protected override void OnReference(Control reference, HandlerScope scope)
    {
        scope.Before(reference, InputElement.PointerPressedEvent, _ => _entry = 0);
        scope.Before(reference, InputElement.KeyDownEvent, e =>
        {
            if (e.Key is Key.Enter or Key.Space or Key.Apps or Key.F10 && !IsVirtual)
                _entry = 1;
            if (e.Handled || e.KeyModifiers != KeyModifiers.None || (Handle.IsOpen ? IsVirtual : !OpensOnArrowKey))
                return;

            int direction = IsNested ? Math.Max(0, Across(e.Key, reference)) : Along(e.Key, reference);
            if (direction == 0)
                return;

            e.Handled = true;
            _entry = direction;
            if (Handle.IsOpen)
                Enter();
            Handle.Open(OpenChangeReason.ListNavigation);
        });
    }

    /// <inheritdoc/>
    protected override void OnShown(TopLevel window, Control content, HandlerScope scope)
    {
        scope.Defer(() => ActiveItem = null);
        scope.Before(window, InputElement.KeyDownEvent, e =>
        {
            // A text box in the list keeps its own keys.
            bool ours = IsVirtual ? Handle.Owner.Holds(e.Source) || content.Holds(e.Source) : content.Holds(e.Source) && e.Source is not TextBox;
            if (ours && !e.Handled && e.KeyModifiers == KeyModifiers.None)
                e.Handled = OnKey(e.Key, content);
        });
        scope.On(content, InputElement.GotFocusEvent, e => ActiveItem = ItemAt(e.Source) ?? ActiveItem);
        scope.On(content, InputElement.PointerMovedEvent, e =>
        {
            if (ActivatesOnHover && ItemAt(e.Source) is { IsEffectivelyEnabled: true } item && item != ActiveItem && !IsPointerHeadingForChild())
                Activate(item, NavigationMethod.Unspecified);
        });
        Enter();
    }

    private static int Horizontal(Key key, Control control) =>
        (key == Key.Right ? 1 : key == Key.Left ? -1 : 0) * (control.FlowDirection == FlowDirection.RightToLeft ? -1 : 1);

    private static int Vertical(Key key) => key == Key.Down ? 1 : key == Key.Up ? -1 : 0;

    private int Along(Key key, Control control) => Orientation == Orientation.Vertical ? Vertical(key) : Horizontal(key, control);

    private int Across(Key key, Control control) => Orientation == Orientation.Vertical ? Horizontal(key, control) : Vertical(key);

    private Control? ItemAt(object? source) => Items.FirstOrDefault(item => item.Holds(source));

    private bool IsPointerHeadingForChild() =>
        FloatingTree.ChildrenOf(Handle).SelectMany(child => child.Interactions.OfType<HoverInteraction>()).Any(hover => hover.IsTravelling);

    private void Activate(Control? item, NavigationMethod method)
    {
        ActiveItem = item;
        if (item is null || IsVirtual)
            return;

        item.SetCurrentValue(InputElement.FocusableProperty, true);
        item.Focus(method);
    }

    private void Enter()
    {
        int direction = _entry;
        _entry = 0;
        if (SelectedIndex >= 0 && Items.ElementAtOrDefault(SelectedIndex) is { IsEffectivelyEnabled: true } selected)
            Activate(selected);
        else if (direction != 0)
            Activate(ListSteps.Next(Items, -1, direction, loop: false));
    }

    private bool OnKey(Key key, Control content)
    {
        if (IsVirtual && key == Key.Enter)
            return InvokeActiveItem();

        IReadOnlyList<Control> items = Items;
        int current = ActiveIndex, across = Horizontal(key, content), down = Vertical(key);
        if (IsNested && Across(key, content) < 0 && (Columns == 1 || current % Columns == 0))
        {
            Control? reference = Handle.Reference;
            Handle.Close(OpenChangeReason.ListNavigation);
            reference?.Focus(NavigationMethod.Directional);
            return true;
        }

        Control? next;
        if (key is Key.Home or Key.End && !IsVirtual)
            next = ListSteps.Next(items, -1, key == Key.Home ? 1 : -1, loop: false);
        else if (Columns > 1 && current >= 0 && across + down != 0)
            next = down != 0 ? ListSteps.NextInColumn(items, current, down, Loop, Columns) : ListSteps.NextInRow(items, current, across, Loop, Columns);
        else if (Along(key, content) is var direction and not 0)
            next = ListSteps.Next(items, current, direction, Loop);
        else
            return false;

        if (next is not null)
            Activate(next);
        return true;
    }
}
