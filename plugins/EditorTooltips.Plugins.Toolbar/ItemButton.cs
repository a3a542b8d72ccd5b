using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Layout;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Toolbar;

/// <summary>An item in the row: a button, a toggle or a drop-down, with its hint.</summary>
internal sealed class ItemButton
{
    private readonly EditorView _view;
    private readonly TextBlock _face = new() { VerticalAlignment = VerticalAlignment.Center };
    private readonly TextBlock _hintLabel = new();
    private readonly TextBlock _hintKeys = new();
    private (string Label, string Face, IReadOnlyList<Shortcut> Shortcuts)? _words;

    public ItemButton(ToolbarItem item, EditorView view, FloatingSingleton hints)
    {
        (Item, _view) = (item, view);
        Control = item is { IsToggle: true, Choices.Count: 0 } ? new FloatingToggleButton() : new FloatingButton();
        Control.IsTabStop = false;
        AutomationProperties.SetAutomationId(Control, item.Id);
        if (item.Choices.Count > 0)
        {
            Control.Content = DropDownFace();
            ItemMenu.Attach(Control, view, () => item.Choices, choice => choice == item.GetCurrentChoice(view) ? CommandActivity.On : CommandActivity.Off);
            return;
        }

        Control.Content = item.Icon?.Invoke() ?? _face;
        Control.Click += (_, _) => Run();

        var hint = new StackPanel { Orientation = Orientation.Horizontal, Children = { _hintLabel, _hintKeys } };
        FloatingTheme.Spacing.Bind(hint, StackPanel.SpacingProperty);
        FloatingTheme.Muted.Bind(_hintKeys, TextBlock.ForegroundProperty);
        hints.Attach(Control, hint);
    }

    public ToolbarItem Item { get; }

    public Button Control { get; }

    public void Refresh()
    {
        RefreshWords();
        if (Control is ToggleButton toggle)
            toggle.IsChecked = Item.GetActivity(_view) switch { CommandActivity.On => true, CommandActivity.Off => false, _ => null };

        bool canRun = Item.CanRun(_view);
        if (!canRun && Control.IsFocused)
            PassFocusOn();
        Control.IsEnabled = canRun;
    }

    private void RefreshWords()
    {
        string label = Item.Label.Resolve(_view);
        string face = Item.GetCurrentChoice(_view)?.Label.Resolve(_view) ?? label;
        if (_words == (label, face, _view.Keymap.Shortcuts))
            return;

        string? keys = Item.GetShortcut(_view);
        _words = (label, face, _view.Keymap.Shortcuts);
        (_face.Text, _hintLabel.Text, _hintKeys.Text, _hintKeys.IsVisible) = (face, label, keys, keys is not null);
        AutomationProperties.SetName(Control, label);
        AutomationProperties.SetAcceleratorKey(Control, keys!);
        if (Item.Choices.Count > 0)
            AutomationProperties.SetHelpText(Control, face);
    }

    private DockPanel DropDownFace()
    {
        FloatingIcon chevron = ToolbarTheme.Draw(ToolbarTheme.DropDownIcon);
        DockPanel.SetDock(chevron, Dock.Right);
        FloatingTheme.Muted.Bind(chevron, TextBlock.ForegroundProperty);
        var face = new DockPanel { Children = { chevron, Item.Icon?.Invoke() ?? _face } };
        if (Item.Icon is null)
        {
            ToolbarTheme.DropDownWidth.Bind(face, Layoutable.MinWidthProperty);
            ToolbarTheme.DropDownPadding.Bind(_face, Layoutable.MarginProperty);
        }

        return face;
    }

    private void Run()
    {
        // A toggle flips itself when it is clicked, but only its command knows what it is now.
        if (Control is ToggleButton)
            Refresh();
        Item.Run(_view);
    }

    /// <summary>A disabled button loses the focus to nothing, which would end the keyboard's visit.</summary>
    private void PassFocusOn()
    {
        Control? neighbour = FloatingList.GetItems(Control.Parent as Control).LastOrDefault(other => other != Control && other.IsEnabled);
        if (neighbour?.Focus(NavigationMethod.Directional) != true)
            _view.Focus();
    }
}
