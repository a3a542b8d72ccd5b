using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Layout;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>
/// The menu of the selected blocks. An item with choices shows them in its place, under a row that leads back.
/// </summary>
internal sealed class BlockMenu(EditorView view, BlockMarking marking) : IPluginView
{
    private (TooltipProvider Provider, StackPanel Rows, ListNavigation Arrows)? _parts;
    private BlockMenuItem? _entered;

    public bool IsOpen { get; private set; }

    public bool OpenByKey()
    {
        view.Dispatch(view.State.CreateTransaction().ScrollIntoView());
        view.Control.UpdateLayout();
        IReadOnlyList<SyntaxNode> blocks = BlockToolsPlugin.SelectedBlocks(view);
        return Open(blocks, BlockHandle.MarginOf(view, blocks[0]).GetBounds());
    }

    public bool Open(IReadOnlyList<SyntaxNode> blocks, Rect handle)
    {
        TooltipProvider provider = (_parts ??= Build()).Provider;
        IsOpen = true;
        AutomationProperties.SetName(provider.Element, view.Resolve(BlockToolWords.BlockMenu));
        Fill(null);
        provider.Update(view, view.State);
        provider.Show(VirtualElement.FromRect(view.Control, AlongBlocks(handle, blocks)));
        if (!provider.IsShown)
        {
            Close();
            return false;
        }

        marking.Mark(blocks);
        _parts.Value.Arrows.ActivateFirst();
        return true;
    }

    public void Update(EditorView view, EditorState previous)
    {
        if (view.State.Document != previous.Document || view.State.Selection != previous.Selection)
            Close();
        else if (IsOpen)
            _parts!.Value.Provider.Update(view, previous);
    }

    public void Dispose()
    {
        IsOpen = false;
        _parts?.Provider.Dispose();
    }

    /// <summary>The menu opens clear of its blocks, unless they are so tall that this would leave it no room.</summary>
    private Rect AlongBlocks(Rect handle, IReadOnlyList<SyntaxNode> blocks)
    {
        Rect? bounds = view.GetBlockRect(new SourceRange(blocks[0].Range.From, blocks[^1].Range.To));
        return bounds is { } low && low.Height <= view.Control.Bounds.Height / 4
            ? handle.WithY(low.Y).WithHeight(low.Height)
            : handle;
    }

    private void Close()
    {
        if (!IsOpen)
            return;
        IsOpen = false;
        _parts!.Value.Provider.Hide();
        marking.Clear();
    }

    private (TooltipProvider, StackPanel, ListNavigation) Build()
    {
        var rows = new StackPanel();
        BlockToolTheme.MenuWidth.Bind(rows, Layoutable.MinWidthProperty);
        var surface = new FloatingSurface { Classes = { "block-menu" }, Child = new ScrollViewer { Content = rows } };
        surface.KeyDown += OnKeyDown;
        var arrows = new ListNavigation { Loop = true };
        var provider = new TooltipProvider(ToolParts.Popup(view, surface, Placement.BottomStart, () => IsOpen) with
        {
            Interactions = [arrows, new Typeahead(), new RoleInteraction { Role = FloatingRole.Menu }],
        });
        provider.Hidden += (_, _) => Close();
        return (provider, rows, arrows);
    }

    private void OnKeyDown(object? sender, KeyEventArgs e)
    {
        if (e.Key == Key.Tab)
            Close();
        else if (e.Key == Key.Left && _entered is not null)
            Enter(null);
        else if (e.Key == Key.Right
            && _parts!.Value.Arrows.ActiveItem?.Tag is BlockMenuItem { Choices.Count: > 0 } item)
            Enter(item);
        else
            return;
        e.Handled = true;
    }

    /// <summary>The focus moves to a new row before the old ones go, or the menu would take that for a blur.</summary>
    private void Enter(BlockMenuItem? item)
    {
        (_, StackPanel rows, ListNavigation arrows) = _parts!.Value;
        int old = rows.Children.Count;
        _entered = item;
        rows.Children.AddRange(RowsOf(item));
        rows.UpdateLayout();
        arrows.Activate(
            rows.Children.Skip(old).FirstOrDefault(row => row is FloatingItem { IsEnabled: true, Tag: not null }));
        rows.Children.RemoveRange(0, old);
    }

    private void Fill(BlockMenuItem? item)
    {
        _entered = item;
        _parts!.Value.Rows.Children.Clear();
        _parts.Value.Rows.Children.AddRange(RowsOf(item));
    }

    private IEnumerable<Control> RowsOf(BlockMenuItem? parent)
    {
        string? group = null;
        if (parent is not null)
        {
            var back =
                new FloatingItem { Content = parent.Label.Resolve(view), Icon = new FloatingIcon(ToolIcons.Back) };
            back.Click += (_, _) => Enter(null);
            yield return back;
            yield return new FloatingSeparator();
        }

        foreach (BlockMenuItem item in (parent?.Choices ?? AllItems()).Where(item => item.IsAvailable(view)))
        {
            if (group is not null && group != item.Group)
                yield return new FloatingSeparator();
            group = item.Group;
            yield return RowOf(item);
        }
    }

    private IEnumerable<BlockMenuItem> AllItems()
    {
        BlockMenuItem[] grouped =
            [.. view.Ctx.GetItems(BlockMenuItems.BuiltIn).GroupBy(item => item.Group).SelectMany(group => group)];
        return view.Ctx.Get(BlockToolsPlugin.Options).MenuItems(grouped);
    }

    private FloatingItem RowOf(BlockMenuItem item)
    {
        bool isOn = _entered is not null && item.Command is { } command && view.Commands.IsActive(command);
        var row = new FloatingItem
        {
            Tag = item,
            Content = item.Label.Resolve(view),
            Icon = item.Icon?.Invoke(),
            IsEnabled = item.Command is null || view.Commands.CanExecute(item.Command),
            Hint = item.Choices.Count > 0
                ? new FloatingIcon(ToolIcons.Next)
                : isOn ? new FloatingIcon(ToolIcons.Tick) : item.GetShortcut(view),
        };
        AutomationProperties.SetAutomationId(row, item.Id);
        row.Click += (_, _) => Choose(item, isOn);
        return row;
    }

    /// <summary>The commands toggle, so one that is on already is not run.</summary>
    private void Choose(BlockMenuItem item, bool isOn)
    {
        if (item.Choices.Count > 0)
        {
            Enter(item);
            return;
        }

        Close();
        if (!isOn)
            view.InOneUndoStep(() => item.Run(view));
    }
}
