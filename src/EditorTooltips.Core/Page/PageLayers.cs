using Avalonia.Controls;
using AvaloniaEdit.Rendering;

namespace EditorTooltips;

/// <summary>What a page draws under and over its text.</summary>
internal sealed class PageLayers
{
    private readonly FillLayer _fills;
    private readonly SelectionLayer _selection;
    private readonly CaretLayer _caret;

    public PageLayers(PageView page, ViewState shown, ThemeCache theme, LivePlugins plugins, TimeProvider time)
    {
        _fills = new FillLayer(page, theme);
        _selection = new SelectionLayer(page, shown, theme) { IsHitTestVisible = false };
        _caret = new CaretLayer(shown, theme, page.Geometry, time);
        Widgets = new WidgetLayer(page, theme, plugins);

        page.InsertLayer(_fills, KnownLayer.Selection, LayerInsertionPosition.Below);
        page.InsertLayer(_selection, KnownLayer.Selection, LayerInsertionPosition.Replace);
        page.InsertLayer(Widgets, KnownLayer.Text, LayerInsertionPosition.Above);
        page.InsertLayer(_caret, KnownLayer.Caret, LayerInsertionPosition.Above);
        FollowState();
    }

    public WidgetLayer Widgets { get; }

    /// <summary>Widgets need styles. The pointer hits the fills, and only a logical child inherits DragDrop.AllowDrop.</summary>
    public Control[] Logical => [Widgets, _fills];

    public void FollowState()
    {
        _selection.Update();
        _caret.Restart();
    }

    public void FollowTheme() => _fills.InvalidateVisual();

    public void FollowLayout()
    {
        _fills.Update();
        _selection.Update();
        _caret.InvalidateVisual();
    }
}
