using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives.PopupPositioning;
using Avalonia.Input;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>The menu that a text box has, unless the application has given the editor, or something around it, another.</summary>
internal sealed class ContextMenuPlugin : IEditorPlugin
{
    public static ContextMenuPlugin Instance { get; } = new();

    public PluginMeta Meta { get; } = new("Context menu", "EditorTooltips.Kit", "Surfaces");

    public void Prepare(Ctx ctx) =>
        ctx.Add(EditorSlices.PluginSpecs, new PluginSpec { Key = new PluginKey(Meta.Name), WaitsForUse = true, View = view => new Menu(view) });

    private sealed class Menu : IPluginView
    {
        private readonly EditorView _view;
        private MenuFlyout? _flyout;

        public Menu(EditorView view)
        {
            _view = view;
            view.Control.ContextRequested += OnRequested;
        }

        public void Update(EditorView view, EditorState previous)
        {
        }

        public void Dispose()
        {
            _view.Control.ContextRequested -= OnRequested;
            _flyout?.Hide();
        }

        private void OnRequested(object? sender, ContextRequestedEventArgs e)
        {
            for (Control? owner = _view.Control; owner is not null; owner = owner.Parent as Control)
            {
                if (owner.ContextMenu is not null || owner.ContextFlyout is not null)
                    return;
            }

            _flyout = new MenuFlyout
            {
                ItemsSource = new Control[]
                {
                    Item(ContextMenuWords.Undo, CoreCommands.Undo),
                    Item(ContextMenuWords.Redo, CoreCommands.Redo),
                    new Separator(),
                    Item(ContextMenuWords.Cut, CoreCommands.Cut),
                    Item(ContextMenuWords.Copy, CoreCommands.Copy),
                    Item(ContextMenuWords.Paste, CoreCommands.Paste),
                    Item(ContextMenuWords.PastePlain, CoreCommands.PastePlain),
                    new Separator(),
                    Item(ContextMenuWords.SelectAll, CoreCommands.SelectAll),
                },
            };
            bool byPointer = e.TryGetPosition(null, out _);
            int caret = _view.State.Selection.Head;
            if (!byPointer && _view.GetRects(new(caret, caret)) is [var row])
                (_flyout.Placement, _flyout.CustomPopupPlacementCallback) = (PlacementMode.Custom, placement => PlaceUnder(row, placement));
            _flyout.ShowAt(_view.Control, byPointer);
            e.Handled = true;
        }

        private static void PlaceUnder(Rect row, CustomPopupPlacement placement)
        {
            placement.AnchorRectangle = row.WithWidth(1).Translate(placement.AnchorRectangle.Position);
            placement.Anchor = PopupAnchor.BottomLeft;
            placement.Gravity = PopupGravity.BottomRight;
        }

        private MenuItem Item(ThemeResource<string> label, CommandCall command) => new()
        {
            Header = _view.Resolve(label),
            InputGesture = _view.Keymap.GetGesture(command),
            Command = _view.Commands.ToCommand(command),
        };
    }
}
