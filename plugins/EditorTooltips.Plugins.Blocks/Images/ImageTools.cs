using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Input;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>Selects an image when its picture is pressed, and shows a toolbar over the selected one.</summary>
internal sealed class ImageTools(EditorView view) : IPluginView
{
    /// <summary>Above the text's toolbar and the preview of a link around the image.</summary>
    private const int Priority = 120;

    private readonly ImageForm _form = new(view);
    private readonly ResizeCorner _corner = new(view);
    private (TooltipProvider Provider, ListNavigation Arrows, Button Text, Button Address, Button Remove)? _parts;

    /// <summary>The image that is the whole selection, if the editor can change it.</summary>
    public DocumentImage? Selected
    {
        get
        {
            TextSelection selection = view.State.Selection;
            bool mayBeOne = view is { IsEditable: true, Options.SourceMode: false }
                && !selection.IsEmpty
                && view.State.Document.Text[selection.From] is '!' or '<';
            return mayBeOne
                && ImageEdits.At(view.State.Document, selection.From) is { } image
                && image.Range == selection.Range
                ? image
                : null;
        }
    }

    /// <summary>A press on one that is selected already is left to others, so that it can be dragged.</summary>
    public bool TrySelect(PointerPressedEventArgs e)
    {
        if (!view.IsEditable
            || !e.Properties.IsLeftButtonPressed
            || e.KeyModifiers != KeyModifiers.None
            || e.Pointer.Type == PointerType.Touch)
            return false;
        if (Pictures.ImageAt(view, e.GetPosition(view.Control)) is not { } image
            || (image == Selected && e.ClickCount == 1))
            return false;

        view.Dispatch(view.State.CreateTransaction().Select(image.Range.From, image.Range.To));
        view.Focus();
        return true;
    }

    public bool Enter()
    {
        if (Selected is null)
            return false;
        TooltipProvider provider = (_parts ??= Build()).Provider;
        provider.Update(view, view.State);
        provider.Show();
        if (provider.IsShown)
            _parts.Value.Arrows.ActivateFirst();
        return provider.IsShown;
    }

    public bool OpenForm() => _form.Open(Selected, startsAtText: false);

    public void Update(EditorView view, EditorState previous)
    {
        DocumentImage? image = Selected;
        if (image is not null)
            _parts ??= Build();
        _form.Update(view, previous);
        _parts?.Provider.Update(view, previous);
        _corner.Follow(image, previous);
    }

    public void Dispose()
    {
        _form.Dispose();
        _corner.Dispose();
        _parts?.Provider.Dispose();
    }

    private (TooltipProvider, ListNavigation, Button, Button, Button) Build()
    {
        Button text = ToolParts.Button("", () => _form.Open(Selected, startsAtText: true));
        Button address = ToolParts.Button("", () => OpenForm());
        Button remove = ToolParts.Button(new FloatingIcon(ToolIcons.Bin), Remove);
        ListNavigation arrows = ToolParts.BarArrows();
        var provider = new TooltipProvider(new TooltipProviderOptions
        {
            Content = ToolParts.Bar(view, "image-tools", text, address, new FloatingSeparator(), remove),
            Debounce = TimeSpan.Zero,
            ShouldShow = (_, _) => _parts!.Value.Provider.HasFocus && Selected is not null,
            Anchor = _ => Selected is { } image ? Pictures.AnchorOf(view, image) : null,
            Refresh = (_, _) => Refresh(),
            Offset = BlockToolTheme.Spacing.Resolve(view.Control),
            Group = TooltipGroups.Selection,
            Priority = Priority,
            Interactions = [arrows, new RoleInteraction { Role = FloatingRole.Toolbar }],
        });
        return (provider, arrows, text, address, remove);
    }

    private void Refresh()
    {
        (TooltipProvider provider, _, Button text, Button address, Button remove) = _parts!.Value;
        AutomationProperties.SetName(provider.Element, view.Resolve(BlockToolWords.ImageTools));
        text.Content = view.Resolve(BlockToolWords.AlternativeText);
        address.Content = view.Resolve(BlockToolWords.Address);
        ToolParts.Name(remove, view.Resolve(BlockToolWords.RemoveImage));
    }

    private void Remove()
    {
        if (Selected is { } image)
            view.Dispatch(view.State.CreateTransaction().Apply(ImageEdits.Remove(view.State.Document, image)));
    }
}
