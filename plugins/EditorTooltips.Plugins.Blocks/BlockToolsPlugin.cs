using EditorTooltips.Documents;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Presets;
using static EditorTooltips.Plugins.Blocks.BlockCommands;

namespace EditorTooltips.Plugins.Blocks;

/// <summary>
/// The block handle with its menu and keys, and the tools of code blocks and images. <c>UseBlockTools</c> adds it.
/// </summary>
public sealed class BlockToolsPlugin : IEditorPlugin
{
    /// <summary>Below a table's keys, which move its rows.</summary>
    private const int KeyPriority = -60;

    /// <summary>Read each time that a tool shows.</summary>
    public static SliceKey<BlockToolOptions> Options { get; } = new("blockToolOptions", new());

    /// <inheritdoc/>
    public PluginMeta Meta { get; } = new("Block tools", "EditorTooltips.Plugins.Blocks", "Surfaces");

    private static EditorCommand[] Edits { get; } =
    [
        Define(MoveUp, (blocks, selection) => BlockMoves.Step(blocks, selection, down: false)),
        Define(MoveDown, (blocks, selection) => BlockMoves.Step(blocks, selection, down: true)),
        Define(Duplicate, BlockMoves.Duplicate),
        Define(Delete, (blocks, _) => BlockMoves.Delete(blocks)),
        AddBelow.Define(AddAndOpenMenu, view => SelectedBlocks(view).Count > 0),
    ];

    private static Shortcut[] Shortcuts { get; } =
    [
        new("Alt+Up", MoveUp, KeyPriority),
        new("Alt+Down", MoveDown, KeyPriority),
        new("Mod+Shift+OemPeriod", OpenMenu),
        new("Alt+F10", FocusTools, priority: 10),
        new("Mod+OemPeriod", FocusTools, priority: 10),
    ];

    /// <inheritdoc/>
    public void Prepare(Ctx ctx)
    {
        ArgumentNullException.ThrowIfNull(ctx);
        Tools? tools = null;
        ctx.Inject(Options).Add(EditorSlices.PluginSpecs, new PluginSpec
        {
            Key = new PluginKey(Meta.Name),
            WaitsForUse = true,
            View = view => tools = new Tools(view),
            Props = new EditorProps
            {
                HandlePointerPressed = (_, e) => tools!.Images.TrySelect(e),
                Decorations = line => tools?.Decorate(line),
            },
        });
        EditorCommand focusTools =
            FocusTools.Define(_ => tools!.Images.Enter() || tools.Code.Enter(), _ => tools?.HasWork == true);
        ctx.Add(EditorSlices.CommandDefinitions, Edits);
        ctx.Add(
            EditorSlices.CommandDefinitions,
            OpenMenu.Define(_ => tools!.Menu.OpenByKey(), view => SelectedBlocks(view).Count > 0),
            focusTools with { WorksReadOnly = true },
            ImageCommands.Edit.Define(
                _ => tools!.Images.OpenForm(),
                view => tools?.Images.Selected is not null || view.Commands.CanExecute(EditingCommands.InsertImage)));
        ctx.Add(EditorSlices.Shortcuts, Shortcuts);
    }

    internal static IReadOnlyList<SyntaxNode> SelectedBlocks(EditorView view) =>
        BlockMoves.Selected(view.State.Document, view.State.Selection);

    private static EditorCommand Define(
        CommandKey key, Func<IReadOnlyList<SyntaxNode>, TextSelection, DocumentEdit?> make)
    {
        return key.Define(view => Run(view, Edit(view)), view => Edit(view) is not null);

        DocumentEdit? Edit(EditorView view) => make(SelectedBlocks(view), view.State.Selection);
    }

    private static bool Run(EditorView view, DocumentEdit? edit)
    {
        if (edit is not null)
            view.Dispatch(view.State.CreateTransaction().Apply(edit).ScrollIntoView());
        return edit is not null;
    }

    private static bool AddAndOpenMenu(EditorView view)
    {
        Run(view, BlockMoves.AddBelow(SelectedBlocks(view)[^1]));
        view.Focus();
        view.Commands.Execute(MenuCommands.OpenSlashMenu);
        return true;
    }

    private sealed class Tools : IPluginView
    {
        private readonly PointerSpot _pointer;
        private readonly BlockHandle _handle;

        public Tools(EditorView view)
        {
            _pointer = new PointerSpot(view);
            Marking = new BlockMarking(view);
            Menu = new BlockMenu(view, Marking);
            _handle = new BlockHandle(view, _pointer, Menu, new BlockDrag(view, Marking));
            Code = new CodeTools(view, _pointer);
            Images = new ImageTools(view);
        }

        public BlockMarking Marking { get; }

        public BlockMenu Menu { get; }

        public CodeTools Code { get; }

        public ImageTools Images { get; }

        public bool HasWork => Images.Selected is not null || Code.AtCaret is not null;

        private IPluginView[] All => [Menu, _handle, Code, Images];

        public void Decorate(LineDecorations line)
        {
            Marking.Decorate(line);

            // Its frame shows that an image is selected.
            if (line.Range.Touches(line.View.State.Selection.From) && Images.Selected is not null)
                line.HideSelection();
        }

        public void Update(EditorView view, EditorState previous) =>
            Array.ForEach(All, tool => tool.Update(view, previous));

        public void Dispose()
        {
            _pointer.Dispose();
            Array.ForEach(All, tool => tool.Dispose());
        }
    }
}
