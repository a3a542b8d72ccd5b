using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.VisualTree;

namespace EditorTooltips;

/// <summary>Holds a <see cref="MarkdownEditor"/>'s view inside its template, and gives it the control's colours, padding and height.</summary>
internal sealed class EditorPage : Decorator
{
    private readonly MarkdownEditor _owner;

    public EditorPage(MarkdownEditor owner)
    {
        _owner = owner;
        AddHandler(PointerPressedEvent, (_, e) => SelectRow(e), handledEventsToo: true);
        AddHandler(PointerReleasedEvent, (_, e) => SelectRow(e), handledEventsToo: true);
        ResourcesChanged += (_, _) => InvalidateMeasure();
    }

    public void OnOwnerChanged(AvaloniaPropertyChangedEventArgs change)
    {
        if (change.Property == MarkdownEditor.MaxLinesProperty)
            InvalidateMeasure();
        if (ResourceOf(change.Property) is not { } key)
            return;

        // Only what is set on the very control: what it inherits is meant for labels and buttons.
        Resources.Remove(key);
        if (_owner.IsSet(change.Property) && change.NewValue is { } value)
            Resources[key] = value;
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        if (_owner.MaxLines == 0)
            return base.MeasureOverride(availableSize);

        Thickness padding = EditorTheme.PagePadding.Resolve(this);
        double row = EditorTheme.FontSize.Resolve(this) * EditorTheme.LineHeight.Resolve(this);
        double most = Math.Ceiling((_owner.MaxLines * row) + padding.Top + padding.Bottom);
        Size wanted = base.MeasureOverride(availableSize.WithHeight(Math.Min(availableSize.Height, most)));
        return wanted.WithHeight(Math.Min(wanted.Height, most));
    }

    private static string? ResourceOf(AvaloniaProperty property) =>
        property == TemplatedControl.FontSizeProperty ? EditorTheme.FontSize.Key
        : property == TemplatedControl.ForegroundProperty ? EditorTheme.Foreground.Key
        : property == TemplatedControl.BackgroundProperty ? EditorTheme.Background.Key
        : property == TemplatedControl.PaddingProperty ? EditorTheme.PagePadding.Key
        : null;

    /// <summary>The text takes the pointer for its own selection, so a list around a read-only editor would never hear of a click.</summary>
    private void SelectRow(PointerEventArgs e)
    {
        if (!e.Handled || !_owner.IsReadOnly || this.FindAncestorOfType<ListBoxItem>() is not { } row)
            return;

        e.Handled = false;
        (ItemsControl.ItemsControlFromItemContainer(row) as SelectingItemsControl)?.UpdateSelectionFromEvent(row, e);
        e.Handled = true;
    }
}
