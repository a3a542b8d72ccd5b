using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;

namespace EditorTooltips.Floating;

/// <summary>Opens the box when the reference gets the focus, and closes it when the focus leaves both.</summary>
public sealed class FocusInteraction : Interaction
{
    /// <summary>Defines <see cref="KeyboardOnly"/>.</summary>
    public static readonly StyledProperty<bool> KeyboardOnlyProperty = AvaloniaProperty.Register<FocusInteraction, bool>(nameof(KeyboardOnly), true);

    /// <summary>Ignores focus that a pointer or code gave. On by default.</summary>
    public bool KeyboardOnly { get => GetValue(KeyboardOnlyProperty); set => SetValue(KeyboardOnlyProperty, value); }

    /// <inheritdoc/>
    protected override void OnReference(Control reference, HandlerScope scope) => scope.On(reference, InputElement.GotFocusEvent, e =>
    {
        bool byKeyboard = e.NavigationMethod is NavigationMethod.Tab or NavigationMethod.Directional;
        if ((byKeyboard || !KeyboardOnly) && !Handle.Contains(e.OldFocusedElement))
            Handle.Open(OpenChangeReason.Focus);
    });

    /// <inheritdoc/>
    protected override void OnShown(TopLevel window, Control content, HandlerScope scope) => scope.On(window, InputElement.LostFocusEvent, e =>
    {
        if (IsOurs(e.Source) && !IsOurs(e.NewFocusedElement))
            Handle.Close(OpenChangeReason.Focus);
    });

    private bool IsOurs(object? element) => Handle.Reference.Holds(element) || Handle.Contains(element);
}
