using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.VisualTree;

namespace EditorTooltips.Floating;

/// <summary>Moves the focus into the box when it opens, decides where Tab leads, and gives the focus back when it closes.</summary>
public sealed class FloatingFocusManager : Interaction
{
    /// <summary>Defines <see cref="IsModal"/>.</summary>
    public static readonly StyledProperty<bool> IsModalProperty = AvaloniaProperty.Register<FloatingFocusManager, bool>(nameof(IsModal), true);

    /// <summary>Defines <see cref="TakesFocus"/>.</summary>
    public static readonly StyledProperty<bool> TakesFocusProperty = AvaloniaProperty.Register<FloatingFocusManager, bool>(nameof(TakesFocus), true);

    /// <summary>Defines <see cref="ReturnsFocus"/>.</summary>
    public static readonly StyledProperty<bool> ReturnsFocusProperty = AvaloniaProperty.Register<FloatingFocusManager, bool>(nameof(ReturnsFocus), true);

    private IInputElement? _previous;

    /// <summary>
    /// On by default: the focus cannot leave. Off, the box follows its reference in the tab order, and closes when the focus
    /// goes anywhere else.
    /// </summary>
    public bool IsModal { get => GetValue(IsModalProperty); set => SetValue(IsModalProperty, value); }

    /// <summary>What to focus first; by default the first tab stop, or else the box itself.</summary>
    [ResolveByName]
    public Control? InitialFocus { get; set; }

    /// <summary>On by default. Off, or when hovering opened a box that is not modal, the focus stays where it is.</summary>
    public bool TakesFocus { get => GetValue(TakesFocusProperty); set => SetValue(TakesFocusProperty, value); }

    /// <summary>Focuses what had the focus before, unless the user has moved it elsewhere. On by default.</summary>
    public bool ReturnsFocus { get => GetValue(ReturnsFocusProperty); set => SetValue(ReturnsFocusProperty, value); }

    /// <inheritdoc/>
    protected override void OnShown(TopLevel window, Control content, HandlerScope scope)
    {
        _previous = Handle.Presenter.FocusBeforeShowing;
        scope.Defer(() => ReturnFocus(window));
        scope.Before(window, InputElement.KeyDownEvent, e => OnTab(e, window, content));
        scope.On(window, InputElement.GettingFocusEvent, e =>
        {
            if (IsModal && e.NewFocusedElement is not null && !Handle.Contains(e.NewFocusedElement) && IsUppermost() && Handle.IsOpen)
                e.TryCancel();
        });
        scope.On(window, InputElement.GotFocusEvent, e =>
        {
            if (!IsModal && !Handle.Contains(e.Source) && !Handle.Reference.Holds(e.Source) && IsUppermost())
                Handle.Close(OpenChangeReason.FocusOut);
        });

        bool wanted = TakesFocus && (IsModal || Handle.Reason != OpenChangeReason.Hover);
        if (wanted && (InitialFocus is not null || !content.IsKeyboardFocusWithin))
            Focus(InitialFocus ?? TabStops(content).FirstOrDefault(), content, NavigationMethod.Unspecified);
    }

    private static List<InputElement> TabStops(Control content) =>
    [
        .. content.GetVisualDescendants().OfType<InputElement>()
            .Where(element => element is { Focusable: true, IsTabStop: true, IsEffectivelyEnabled: true, IsEffectivelyVisible: true })
            .OrderBy(element => element.TabIndex),
    ];

    private static void Focus(InputElement? target, Control content, NavigationMethod method)
    {
        if (target?.Focus(method) == true)
            return;

        content.SetCurrentValue(InputElement.FocusableProperty, true);
        content.Focus();
    }

    private bool IsUppermost() => !FloatingTree.IsBelow<FloatingFocusManager>(Handle, later => later.IsModal);

    private void OnTab(KeyEventArgs e, TopLevel window, Control content)
    {
        if (e.Key != Key.Tab || e.Handled || (e.KeyModifiers & ~KeyModifiers.Shift) != 0)
            return;

        bool backwards = e.KeyModifiers == KeyModifiers.Shift;
        List<InputElement> stops = TabStops(content);
        InputElement? entry = backwards ? stops.LastOrDefault() : stops.FirstOrDefault();
        InputElement? exit = backwards ? stops.FirstOrDefault() : stops.LastOrDefault();
        bool leaving = content.Holds(e.Source) && (exit is null || exit == e.Source || e.Source == content);

        if (leaving && (IsModal || (e.Source == content && entry is not null && !backwards)))
        {
            Focus(entry, content, NavigationMethod.Tab);
            e.Handled = true;
        }
        else if (leaving)
        {
            Handle.Close(OpenChangeReason.FocusOut);
            if (!backwards)
                window.FocusManager.FindNextElement(NavigationDirection.Next)?.Focus(NavigationMethod.Tab);
            e.Handled = true;
        }
        else if (!backwards && entry is not null && e.Source == Handle.Reference)
        {
            e.Handled = entry.Focus(NavigationMethod.Tab);
        }
    }

    private void ReturnFocus(TopLevel window)
    {
        IInputElement? previous = _previous, focused = window.FocusManager.GetFocusedElement();
        _previous = null;
        if (!ReturnsFocus || !(focused is null || Handle.Contains(focused)))
            return;

        bool byKeyboard = Handle.Reason is OpenChangeReason.EscapeKey or OpenChangeReason.ListNavigation or OpenChangeReason.FocusOut;
        NavigationMethod method = byKeyboard ? NavigationMethod.Directional : NavigationMethod.Unspecified;
        if (previous is not Visual visual || TopLevel.GetTopLevel(visual) != window || !previous.Focus(method))
            Handle.Owner?.Focus(method);
    }
}
