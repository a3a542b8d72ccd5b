using Avalonia;
using Avalonia.Controls;

namespace EditorTooltips.Floating;

/// <summary>A behaviour in <see cref="FloatingHandle.Interactions"/>. Derive from it to write your own.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "Its scopes end when the box closes or loses its reference.")]
public abstract class Interaction : AvaloniaObject
{
    /// <summary>Defines <see cref="IsEnabled"/>.</summary>
    public static readonly StyledProperty<bool> IsEnabledProperty = AvaloniaProperty.Register<Interaction, bool>(nameof(IsEnabled), true);

    private FloatingHandle? _handle;
    private Control? _reference;
    private TopLevel? _window;
    private HandlerScope? _referenceScope;
    private HandlerScope? _shownScope;

    /// <summary>True by default. While false the interaction has no handlers at all.</summary>
    public bool IsEnabled { get => GetValue(IsEnabledProperty); set => SetValue(IsEnabledProperty, value); }

    /// <summary>The box that this belongs to.</summary>
    protected FloatingHandle Handle => _handle ?? throw new InvalidOperationException($"The {GetType().Name} is not among any handle's interactions.");

    internal void Join(FloatingHandle handle)
    {
        if (_handle is not null)
            throw new InvalidOperationException($"This {GetType().Name} already belongs to a handle. Give each handle its own.");

        _handle = handle;
        Sync();
    }

    internal void Leave()
    {
        Connect(null, null);
        _handle = null;
    }

    internal void Sync()
    {
        BoxPresenter? presenter = IsEnabled ? _handle?.Presenter : null;
        Connect(presenter?.LiveReference, presenter?.Window);
    }

    /// <summary>Called when there is a reference in the visual tree. The scope ends when it leaves or is replaced.</summary>
    protected virtual void OnReference(Control reference, HandlerScope scope)
    {
    }

    /// <summary>Called once the box is shown and placed. The scope ends just before it is hidden.</summary>
    protected virtual void OnShown(TopLevel window, Control content, HandlerScope scope)
    {
    }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == IsEnabledProperty)
            Sync();
    }

    private void Connect(Control? reference, TopLevel? window)
    {
        if (reference != _reference)
        {
            _reference = reference;
            _referenceScope?.Dispose();
            if (reference is not null)
                OnReference(reference, _referenceScope = new HandlerScope());
        }

        if (window != _window)
        {
            _window = window;
            _shownScope?.Dispose();
            if (window is not null && Handle.Content is { } content)
                OnShown(window, content, _shownScope = new HandlerScope());
        }
    }
}
