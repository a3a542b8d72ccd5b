using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Controls.Presenters;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.VisualTree;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Links;

/// <summary>The form's surface: a field for the text, one for the address, and a line that says what will be written.</summary>
internal sealed class LinkForm : FloatingSurface
{
    private readonly TextBlock _textLabel = Label();
    private readonly TextBlock _addressLabel = Label();
    private readonly TextBlock _outcome = Label();
    private readonly FloatingButton _apply = new() { FontWeight = FontWeight.SemiBold, VerticalAlignment = VerticalAlignment.Top, [DockPanel.DockProperty] = Dock.Right };

    public LinkForm(Action submit)
    {
        Classes.Add("link-form");
        LinkTheme.FormWidth.Bind(this, WidthProperty);
        KeyboardNavigation.SetTabNavigation(this, KeyboardNavigationMode.Cycle);
        FloatingTheme.Accent.Bind(_apply, TextBlock.ForegroundProperty);
        FloatingTheme.CaptionFontSize.Bind(_outcome, TextBlock.FontSizeProperty);
        AutomationProperties.SetLiveSetting(_outcome, AutomationLiveSetting.Polite);
        (_outcome.TextWrapping, Address.FlowDirection) = (TextWrapping.Wrap, FlowDirection.LeftToRight);

        var grid = new Grid { ColumnDefinitions = new("Auto,*"), RowDefinitions = new("Auto,Auto,Auto") };
        Control[] cells = [_textLabel, Text, _addressLabel, Address, new DockPanel { Children = { _apply, _outcome }, [Grid.ColumnSpanProperty] = 2 }];
        foreach ((int index, Control cell) in cells.Index())
        {
            Grid.SetRow(cell, index / 2);
            Grid.SetColumn(cell, index % 2);
            grid.Children.Add(cell);
        }

        LinkTheme.Padding.Bind(grid, MarginProperty);
        LinkTheme.Spacing.Bind(grid, Grid.RowSpacingProperty);
        FloatingTheme.Spacing.Bind(grid, Grid.ColumnSpacingProperty);
        Child = grid;

        _apply.Click += (_, _) => submit();
        AddHandler(KeyDownEvent, (_, e) =>
        {
            // An Enter that confirms an input method's candidate is not for the form.
            if (e is { Key: Key.Enter, Source: TextBox field } && string.IsNullOrEmpty(field.FindDescendantOfType<TextPresenter>()?.PreeditText))
            {
                e.Handled = true;
                submit();
            }
        }, RoutingStrategies.Tunnel);
    }

    public TextBox Text { get; } = Field();

    public TextBox Address { get; } = Field();

    protected override Type StyleKeyOverride => typeof(FloatingSurface);

    public void Prepare(EditorView view)
    {
        foreach (TextBox field in new[] { Text, Address })
            (field.SelectionBrush, field.SelectionForegroundBrush) = (view.Resolve(EditorTheme.Selection), null);

        AutomationProperties.SetName(this, view.Resolve(LinkWords.Form));
        AutomationProperties.SetName(Text, _textLabel.Text = view.Resolve(LinkWords.Text));
        AutomationProperties.SetName(Address, _addressLabel.Text = view.Resolve(LinkWords.Address));
        (Address.PlaceholderText, _apply.Content) = (view.Resolve(LinkWords.AddressHint), view.Resolve(LinkWords.Apply));
    }

    public void ShowOutcome(string? outcome, bool canApply) => (_outcome.Text, _apply.IsEnabled) = (outcome, canApply);

    private static TextBlock Label()
    {
        var label = new TextBlock { VerticalAlignment = VerticalAlignment.Center };
        FloatingTheme.Muted.Bind(label, TextBlock.ForegroundProperty);
        return label;
    }

    private static TextBox Field()
    {
        // An address that is fetched from another window is pasted over the selected one.
        var field = new TextBox { VerticalContentAlignment = VerticalAlignment.Center, ClearSelectionOnLostFocus = false, IsInactiveSelectionHighlightEnabled = false };
        FloatingTheme.ButtonCornerRadius.Bind(field, TextBox.CornerRadiusProperty);
        FloatingTheme.FontSize.Bind(field, TextBox.FontSizeProperty);
        field.PropertyChanged += (_, e) =>
        {
            // The form often opens under the pointer, where Fluent would draw a heavy border.
            if (e.Property == TextBox.BorderBrushProperty)
                field.Resources["TextControlBorderBrushPointerOver"] = field.BorderBrush;
        };
        FloatingTheme.Border.Bind(field, TextBox.BorderBrushProperty);
        FloatingTheme.Muted.Bind(field, TextBox.PlaceholderForegroundProperty);
        return field;
    }
}
