using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Layout;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>A search field over the known languages. What is typed is always on offer too, as the last row.</summary>
internal sealed class LanguageList(EditorView view) : IPluginView
{
    private (TooltipProvider Provider, FloatingTextBox Search, StackPanel Rows, ListNavigation Arrows)? _parts;
    private SyntaxNode? _block;

    public bool IsOpen => _block is not null;

    public void Open(SyntaxNode block, IVirtualElement anchor)
    {
        (TooltipProvider provider, FloatingTextBox search, _, _) = _parts ??= Build();
        _block = block;
        search.Text = "";
        AutomationProperties.SetName(search, search.PlaceholderText = view.Resolve(BlockToolWords.SearchLanguage));
        Fill();
        provider.Update(view, view.State);
        provider.Show(anchor);
        if (provider.IsShown)
            search.Focus();
        else
            Close();
    }

    public void Update(EditorView view, EditorState previous)
    {
        if (view.State.Document != previous.Document)
            Close();
        else if (IsOpen)
            _parts!.Value.Provider.Update(view, previous);
    }

    public void Dispose()
    {
        _block = null;
        _parts?.Provider.Dispose();
    }

    private void Close()
    {
        if (!IsOpen)
            return;
        _block = null;
        _parts!.Value.Provider.Hide();
    }

    private (TooltipProvider, FloatingTextBox, StackPanel, ListNavigation) Build()
    {
        var search = new FloatingTextBox { [DockPanel.DockProperty] = Dock.Top };
        var rows = new StackPanel();
        var scroller = new ScrollViewer { Content = rows };
        var panel = new DockPanel { Children = { search, scroller } };
        BlockToolTheme.ListHeight.Bind(scroller, Layoutable.MaxHeightProperty);
        BlockToolTheme.MenuWidth.Bind(panel, Layoutable.WidthProperty);
        BlockToolTheme.Spacing.Bind(panel, DockPanel.VerticalSpacingProperty);

        var arrows = new ListNavigation { IsVirtual = true, Loop = true, OpensOnArrowKey = false };
        var surface = new FloatingSurface { Classes = { "language-list" }, Child = panel };
        var provider = new TooltipProvider(ToolParts.Popup(view, surface, Placement.BottomEnd, () => IsOpen) with
        {
            Interactions = [arrows, new RoleInteraction { Role = FloatingRole.ListBox }],
        });
        provider.Hidden += (_, _) => Close();
        search.Submitted += (_, _) => Choose(arrows.ActiveItem?.Tag as string ?? _block?.Info ?? "");
        search.AddHandler(InputElement.KeyDownEvent, (_, e) => e.Handled |= Step(e.Key), RoutingStrategies.Tunnel);
        search.PropertyChanged += (_, e) =>
        {
            if (e.Property == TextBox.TextProperty && IsOpen)
                Fill();
        };
        return (provider, search, rows, arrows);
    }

    private bool Step(Key key)
    {
        (_, _, StackPanel rows, ListNavigation arrows) = _parts!.Value;
        if (key is not (Key.Up or Key.Down))
            return false;
        int next = key == Key.Down ? arrows.ActiveIndex + 1 : Math.Max(arrows.ActiveIndex, 0) - 1 + rows.Children.Count;
        arrows.Activate(rows.Children[next % rows.Children.Count]);
        return true;
    }

    private void Fill()
    {
        (_, FloatingTextBox search, StackPanel rows, ListNavigation arrows) = _parts!.Value;
        string typed = search.Text?.Trim() ?? "";
        IEnumerable<string> matches = view.Ctx.Get(BlockToolsPlugin.Options).Languages
            .Where(name => name.Contains(typed, StringComparison.OrdinalIgnoreCase))
            .OrderByDescending(name => name.Equals(typed, StringComparison.OrdinalIgnoreCase))
            .ThenByDescending(name => name.StartsWith(typed, StringComparison.OrdinalIgnoreCase));

        // A short name such as js or cs is a language of its own, although longer ones start with it.
        bool comesFirst = typed.Length <= 2;
        IEnumerable<string> names = comesFirst ? matches.Prepend(typed) : matches.Append(typed);
        arrows.Activate(null);
        rows.Children.Clear();
        rows.Children.AddRange(names.Distinct(StringComparer.OrdinalIgnoreCase).Select(RowOf));
        if (typed.Length > 0)
            arrows.Activate(rows.Children[0]);
    }

    private FloatingItem RowOf(string name)
    {
        var row = new FloatingItem
        {
            Tag = name,
            Content = new TextBlock { Text = name.Length > 0 ? name : view.Resolve(BlockToolWords.NoLanguage) },
            Hint = name == (_block?.Info ?? "") ? new FloatingIcon(ToolIcons.Tick) : null,
            Focusable = false,
        };
        row.Click += (_, _) => Choose(name);
        return row;
    }

    private void Choose(string name)
    {
        if (_block is not { } block)
            return;
        Close();
        if (name != (block.Info ?? ""))
            view.Dispatch(
                view.State.CreateTransaction().Apply(CodeEdits.SetLanguage(block, view.State.Selection, name)));
        view.Focus();
    }
}
