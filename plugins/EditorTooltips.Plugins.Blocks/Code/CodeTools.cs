using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Input.Platform;
using Avalonia.Layout;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>
/// The language and the copy button, at the corner of the code block that has the mouse or else the caret.
/// </summary>
internal sealed class CodeTools : IPluginView
{
    private static readonly TimeSpan TickDuration = TimeSpan.FromSeconds(1.5);

    private readonly EditorView _view;
    private readonly PointerSpot _pointer;
    private readonly LanguageList _languages;
    private readonly DelayedAction _tick = new();
    private (TooltipProvider Provider, ListNavigation Arrows, Button Language, TextBlock Name, Button Copy)? _parts;
    private SyntaxNode? _block;
    private bool _isEntering;

    public CodeTools(EditorView view, PointerSpot pointer)
    {
        (_view, _pointer, _languages) = (view, pointer, new LanguageList(view));
        pointer.Changed += Follow;
    }

    public SyntaxNode? AtCaret => _view.State.Selection.IsEmpty ? CodeAt(_view.State.Selection.Head) : null;

    private bool HasFocus => _isEntering || _view.HasFocus || _parts?.Provider.HasFocus == true;

    public bool Enter()
    {
        Show(AtCaret);
        if (_parts is not { Provider.IsShown: true, Arrows: var arrows })
            return false;

        // On its way from the text to a button, the focus is nowhere for a moment.
        _isEntering = true;
        arrows.ActivateFirst();
        _isEntering = false;
        return true;
    }

    public void Update(EditorView view, EditorState previous)
    {
        _languages.Update(view, previous);
        Follow();
        _parts?.Provider.Update(view, previous);
    }

    public void Dispose()
    {
        _tick.Cancel();
        _languages.Dispose();
        _parts?.Provider.Dispose();
    }

    private SyntaxNode? CodeAt(int offset) =>
        !_view.Options.SourceMode
            && _view.State.Document.LineAt(offset).Block is { } block
            && block.Type == Nodes.CodeBlock
            ? block
            : null;

    private void Follow()
    {
        if (_languages.IsOpen)
            return;
        SyntaxNode? block =
            (_pointer.Offset is { } offset ? CodeAt(offset) : null) ?? (HasFocus && _view.IsEditable ? AtCaret : null);

        // After Escape the tools stay away for as long as it is the same block, however it is edited.
        bool isSame = block is not null && block.Range.From == _block?.Range.From;
        if (isSame)
            _block = block;
        else if (block is not null || _block is not null)
            Show(block);
    }

    private void Show(SyntaxNode? block)
    {
        _block = block;
        if (block is null)
        {
            _parts?.Provider.Hide();
            return;
        }

        TooltipProvider provider = (_parts ??= Build()).Provider;
        provider.Update(_view, _view.State);
        provider.Show(VirtualElement.FromRect(_view.Control, Corner));
    }

    /// <summary>
    /// The end of the first line of code that is in sight. The tools sit above it, where the fence is.
    /// </summary>
    private Rect Corner()
    {
        if (_block is not { } block
            || block.Range.To > _view.State.Document.Length
            || _view.GetRects(block.Content) is not [var row, ..])
            return new Rect(0, -1000, 0, 0);
        double right = ToolParts.Column(_view).Right - BlockToolTheme.Spacing.Resolve(_view.Control);
        return new Rect(right - 1, row.Y, 1, row.Height);
    }

    private (TooltipProvider, ListNavigation, Button, TextBlock, Button) Build()
    {
        var name = new TextBlock { VerticalAlignment = VerticalAlignment.Center };
        FloatingTheme.CaptionFontSize.Bind(name, TextBlock.FontSizeProperty);
        var face = new StackPanel
        {
            Orientation = Orientation.Horizontal,
            Children = { name, new FloatingIcon(ToolIcons.DropDown) },
        };
        Button language = ToolParts.Button(face, ChooseLanguage).Compact();
        Button copy = ToolParts.Button(new FloatingIcon(ToolIcons.Copy), () => _ = CopyAsync()).Compact();
        FloatingSurface bar = ToolParts.Bar(_view, "code-tools", language, copy);
        BlockToolTheme.CompactPadding.Bind(bar, Decorator.PaddingProperty);
        _pointer.Tools.Add(bar);

        ListNavigation arrows = ToolParts.BarArrows();
        var provider = new TooltipProvider(new TooltipProviderOptions
        {
            Content = bar,
            ShouldShow = (_, _) => _block is not null,
            Anchor = _ => VirtualElement.FromRect(_view.Control, Corner),
            Refresh = (_, _) => Refresh(),
            Interactions = [arrows, new RoleInteraction { Role = FloatingRole.Toolbar }],
            Position = new TooltipPosition
            {
                Placement = Placement.TopEnd,
                Middleware = [Middleware.Shift(new() { CrossAxis = true })],
            },
        });
        return (provider, arrows, language, name, copy);
    }

    private void Refresh()
    {
        (TooltipProvider provider, _, Button language, TextBlock name, Button copy) = _parts!.Value;
        name.Text = _block?.Info ?? _view.Resolve(BlockToolWords.NoLanguage);
        language.IsVisible = _view.IsEditable;
        AutomationProperties.SetName(provider.Element, _view.Resolve(BlockToolWords.CodeTools));
        AutomationProperties.SetName(language, _view.Resolve(BlockToolWords.Language));
        AutomationProperties.SetHelpText(language, name.Text);
        ToolParts.Name(copy, _view.Resolve(BlockToolWords.CopyCode));
    }

    private void ChooseLanguage()
    {
        if (_block is { } block && _parts?.Provider.Element is { } bar)
            _languages.Open(block, ToolParts.PlaceOf(_view, bar));
    }

    private async Task CopyAsync()
    {
        if (_block is not { } block || TopLevel.GetTopLevel(_view.Control)?.Clipboard is not { } clipboard)
            return;
        try
        {
            await clipboard.SetTextAsync(CodeEdits.GetText(block));
            ShowCopied(true);
            _tick.Start(_view.Time, TickDuration, () => ShowCopied(false));
        }
        catch (Exception error)
        {
            _view.Report(nameof(BlockToolsPlugin), "copying code", error);
        }
    }

    private void ShowCopied(bool isCopied)
    {
        Button copy = _parts!.Value.Copy;
        copy.Content = new FloatingIcon(isCopied ? ToolIcons.Tick : ToolIcons.Copy);
        AutomationProperties.SetItemStatus(copy, isCopied ? _view.Resolve(BlockToolWords.Copied) : null);
    }
}
