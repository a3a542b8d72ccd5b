using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Layout;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>The plus and the grip, in the margin beside the block that the mouse is level with.</summary>
internal sealed class BlockHandle : IPluginView
{
    private readonly EditorView _view;
    private readonly PointerSpot _pointer;
    private readonly BlockMenu _menu;
    private readonly BlockDrag _drag;
    private (TooltipProvider Provider, Button Plus, Button Grip)? _parts;
    private SyntaxNode? _block;

    public BlockHandle(EditorView view, PointerSpot pointer, BlockMenu menu, BlockDrag drag)
    {
        (_view, _pointer, _menu, _drag) = (view, pointer, menu, drag);
        pointer.Changed += Follow;
    }

    /// <summary>How many buttons fit into the margin. The handle never takes room from the text.</summary>
    private int Room
    {
        get
        {
            Size smallest = BlockToolTheme.SmallestEditor.Resolve(_view.Control);
            Size size = _view.Control.Bounds.Size;
            bool isSmall = size.Width < smallest.Width || size.Height < smallest.Height;
            return isSmall ? 0 : (int)(ToolParts.Column(_view).Left / BlockToolTheme.ButtonSize.Resolve(_view.Control));
        }
    }

    private bool IsWanted =>
        _view is { IsEditable: true, Options.SourceMode: false }
            && _view.Ctx.Get(BlockToolsPlugin.Options).ShowsHandle
            && Room > 0;

    /// <summary>The edge of the column, level with the first line of a block that is in sight.</summary>
    public static IVirtualElement MarginOf(EditorView view, SyntaxNode block) =>
        VirtualElement.FromRect(view.Control, () =>
    {
        if (block.Range.To > view.State.Document.Length || view.GetRects(block.Range) is not [var row, ..])
            return new Rect(0, -1000, 0, 0);

        // A picture's row is far higher than a line of text.
        double tallest = 3 * view.Resolve(EditorTheme.FontSize);
        return new Rect(ToolParts.Column(view).Left, row.Y, 1, Math.Min(row.Height, tallest));
    });

    public void Update(EditorView view, EditorState previous)
    {
        if (_block is not null && (view.State.Document != previous.Document || !IsWanted))
            Show(null);
        _parts?.Provider.Update(view, previous);
    }

    public void Dispose()
    {
        _drag.Dispose();
        _parts?.Provider.Dispose();
    }

    /// <summary>Between two blocks it stays with the last.</summary>
    private void Follow()
    {
        if (_menu.IsOpen)
            return;
        if (_pointer.Offset is not { } offset || !IsWanted)
            Show(null);
        else if (BlockMoves.At(_view.State.Document, offset) is { } block
            && (block != _block || _parts?.Provider.IsShown != true))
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

        (TooltipProvider provider, Button plus, Button grip) = _parts ??= Build();
        ToolParts.Name(plus, _view.Resolve(BlockToolWords.AddBlock));
        ToolParts.Name(grip, _view.Resolve(BlockToolWords.BlockMenu));
        plus.IsVisible = Room > 1;
        provider.Update(_view, _view.State);
        provider.Show(MarginOf(_view, block));
    }

    private (TooltipProvider, Button, Button) Build()
    {
        Button plus = Quiet(ToolIcons.Plus, Add);
        Button grip = Quiet(ToolIcons.Grip, OpenMenu);
        grip.Cursor = new Cursor(StandardCursorType.SizeAll);
        grip.AddHandler(InputElement.PointerPressedEvent, OnGripPressed, RoutingStrategies.Tunnel);
        var row = new StackPanel
        {
            Classes = { "block-handle" },
            Orientation = Orientation.Horizontal,
            Children = { plus, grip },
        };
        _pointer.Tools.Add(row);
        var provider = new TooltipProvider(new TooltipProviderOptions
        {
            Content = row,
            ShouldShow = (_, _) => _block is not null,
            Anchor = view => _block is null ? null : MarginOf(view, _block),
            Position = new TooltipPosition { Placement = Placement.Left, Middleware = [Middleware.Offset(_ => Gap())] },
        });
        return (provider, plus, grip);

        double Gap() => Room > 2 ? BlockToolTheme.Spacing.Resolve(_view.Control) : 0;
    }

    private static FloatingButton Quiet(string icon, Action click)
    {
        var face = new FloatingIcon(icon);
        FloatingTheme.Muted.Bind(face, TemplatedControl.ForegroundProperty);
        FloatingButton button = ToolParts.Button(face, click).Compact();
        button.Padding = default;
        return button;
    }

    /// <summary>
    /// Puts the selection into the handle's block, unless that is one of the selected blocks, and gives those.
    /// </summary>
    private IReadOnlyList<SyntaxNode> Take()
    {
        if (_block is not { } block)
            return [];
        MarkdownDocument document = _view.State.Document;
        if (!BlockToolsPlugin.SelectedBlocks(_view).Contains(block))
        {
            var caret =
                TextSelection.Caret(document.LineAt(block.Range.From).Block?.Content.From ?? block.Content.From);
            bool caretSuffices = BlockMoves.Selected(document, caret).Contains(block);
            var whole = new TextSelection(block.Range.From, block.Range.To);
            _view.Dispatch(_view.State.CreateTransaction().Select(caretSuffices ? caret : whole));
        }

        _view.Focus();
        return BlockToolsPlugin.SelectedBlocks(_view).Contains(block)
            ? BlockToolsPlugin.SelectedBlocks(_view)
            : [block];
    }

    private void Add()
    {
        if (Take().Count > 0)
            _view.Commands.Execute(BlockCommands.AddBelow);
    }

    private void OpenMenu()
    {
        if (_parts is { Grip: var grip } && Take() is [_, ..] blocks)
            _menu.Open(blocks, ToolParts.BoundsOf(_view, grip));
    }

    private void OnGripPressed(object? sender, PointerPressedEventArgs e)
    {
        if (e.Properties.IsLeftButtonPressed)
            _drag.Start(e, Take, OpenMenu);
    }
}
