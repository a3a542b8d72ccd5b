using System.Globalization;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Media;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Presets;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>
/// The form for an image's address, alternative text and width. It writes nothing until it is confirmed.
/// </summary>
internal sealed class ImageForm(EditorView view) : IPluginView
{
    private Parts? _parts;

    /// <summary>What it is open for: the selected image, or none for a new one at the selection.</summary>
    private (DocumentImage? Image, bool IsOpen) _subject;

    public bool Open(DocumentImage? image, bool startsAtText)
    {
        Parts parts = _parts ??= new Parts(view, this);
        view.Dispatch(view.State.CreateTransaction().ScrollIntoView());
        view.Control.UpdateLayout();
        _subject = (image, true);
        parts.Fill(image, view.State.Document.GetVisibleText(view.State.Selection.Range));
        parts.Provider.Update(view, view.State);
        parts.Provider.Show(image is null ? null : Pictures.AnchorOf(view, image));
        if (!parts.Provider.IsShown)
        {
            Close();
            return false;
        }

        TextBox first = startsAtText ? parts.Text : parts.Address;
        first.Focus();
        first.SelectAll();
        return true;
    }

    /// <summary>Another writer's edit moves the selection with the image, so the form can stay.</summary>
    public void Update(EditorView view, EditorState previous)
    {
        if (!_subject.IsOpen)
            return;
        if (_subject.Image is not null
            && (_subject.Image = ImageEdits.At(view.State.Document, view.State.Selection.From)) is null)
            Close();
        else
            _parts!.Provider.Update(view, previous);
    }

    public void Dispose()
    {
        _subject = default;
        _parts?.Provider.Dispose();
    }

    private void Close()
    {
        if (!_subject.IsOpen)
            return;
        _subject = default;
        _parts!.Provider.Hide();
    }

    private void ChooseFile()
    {
        Close();
        view.Commands.Execute(ImageCommands.ChooseFile);
    }

    private void Submit()
    {
        if (!_subject.IsOpen || _parts is not { IsValid: true } parts)
            return;
        DocumentImage? image = _subject.Image;
        (string address, string text) = (parts.Address.Text!.Trim(), parts.Text.Text ?? "");
        Close();

        Transaction transaction = view.State.CreateTransaction();
        DocumentEdit? edit = image is null
            ? LinkEdits.InsertImage(transaction.Document, transaction.Selection, new LinkTarget(address, text))
            : ImageEdits.Change(transaction.Document, image, address, text);
        if (edit is null)
            return;
        transaction.Apply(edit);
        if (ImageEdits.At(transaction.Document, edit.Selection.To - 1) is { } written && parts.Pixels != written.Width)
            transaction.Apply(ImageEdits.Resize(transaction.Document, written, parts.Pixels));
        view.Dispatch(transaction);
    }

    private sealed class Parts
    {
        private readonly EditorView _view;
        private readonly (TextBlock Label, TextBox Field, ThemeResource<string> Name)[] _rows;
        private readonly TextBox _width = new FloatingTextBox();
        private readonly FloatingButton _file;
        private readonly FloatingButton _apply;

        public Parts(EditorView view, ImageForm form)
        {
            _view = view;
            _rows =
            [
                (new(), Address, BlockToolWords.Address),
                (new(), Text, BlockToolWords.AlternativeText),
                (new(), _width, BlockToolWords.Width),
            ];
            _file = ToolParts.Button("", form.ChooseFile);
            _apply = ToolParts.Button("", form.Submit);
            foreach (FloatingTextBox field in _rows.Select(row => (FloatingTextBox)row.Field))
            {
                field.Submitted += (_, _) => form.Submit();
                field.PropertyChanged += (_, _) => _apply.IsEnabled = IsValid;
            }

            var surface = new FloatingSurface { Classes = { "image-form" }, Child = LayOut() };
            BlockToolTheme.FormWidth.Bind(surface, Layoutable.WidthProperty);
            KeyboardNavigation.SetTabNavigation(surface, KeyboardNavigationMode.Cycle);
            TooltipProviderOptions popup =
                ToolParts.Popup(view, surface, Placement.BottomStart, () => form._subject.IsOpen);
            Provider = new TooltipProvider(popup with
            {
                StaysInInactiveWindow = true,
                Interactions = [new RoleInteraction { Role = FloatingRole.Dialog }],
            });
            Provider.Hidden += (_, _) => form.Close();
        }

        public TooltipProvider Provider { get; }

        public TextBox Address { get; } = new FloatingTextBox { FlowDirection = FlowDirection.LeftToRight };

        public TextBox Text { get; } = new FloatingTextBox();

        public int? Pixels =>
            int.TryParse(_width.Text, CultureInfo.CurrentCulture, out int pixels) && pixels > 0 ? pixels : null;

        public bool IsValid =>
            !string.IsNullOrWhiteSpace(Address.Text) && (Pixels is not null || string.IsNullOrWhiteSpace(_width.Text));

        public void Fill(DocumentImage? image, string selectedText)
        {
            foreach ((TextBlock label, TextBox field, ThemeResource<string> name) in _rows)
                AutomationProperties.SetName(field, label.Text = _view.Resolve(name));
            AutomationProperties.SetName(Provider.Element, _view.Resolve(BlockWords.Image));
            (Address.PlaceholderText, _width.PlaceholderText) =
                (_view.Resolve(BlockToolWords.AddressHint), _view.Resolve(BlockToolWords.WidthHint));
            (_file.Content, _apply.Content) =
                (_view.Resolve(BlockToolWords.ChooseFile), _view.Resolve(BlockToolWords.Apply));
            _file.IsVisible = _view.Commands.CanExecute(ImageCommands.ChooseFile);

            Address.Text = image?.Address ?? "";
            Text.Text = image?.Text ?? selectedText.ReplaceLineEndings(" ");
            _width.Text = image?.Width?.ToString(CultureInfo.CurrentCulture) ?? "";
        }

        private Grid LayOut()
        {
            var grid = new Grid { ColumnDefinitions = new("Auto,*"), RowDefinitions = new("Auto,Auto,Auto,Auto") };
            foreach ((int row, (TextBlock label, TextBox field, _)) in _rows.Index())
            {
                label.VerticalAlignment = VerticalAlignment.Center;
                FloatingTheme.Muted.Bind(label, TextBlock.ForegroundProperty);
                Add(label, row, 0);
                Add(field, row, 1);
            }

            (_file.IsTabStop, _file.HorizontalAlignment) = (true, HorizontalAlignment.Left);
            (_apply.IsTabStop, _apply.HorizontalAlignment, _apply.FontWeight) =
                (true, HorizontalAlignment.Right, FontWeight.SemiBold);
            FloatingTheme.Accent.Bind(_apply, TextBlock.ForegroundProperty);
            Add(new Panel { Children = { _file, _apply }, [Grid.ColumnSpanProperty] = 2 }, _rows.Length, 0);
            BlockToolTheme.FormPadding.Bind(grid, Layoutable.MarginProperty);
            BlockToolTheme.Spacing.Bind(grid, Grid.RowSpacingProperty);
            FloatingTheme.Spacing.Bind(grid, Grid.ColumnSpacingProperty);
            return grid;

            void Add(Control cell, int row, int column)
            {
                Grid.SetRow(cell, row);
                Grid.SetColumn(cell, column);
                grid.Children.Add(cell);
            }
        }
    }
}
