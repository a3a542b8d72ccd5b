using Avalonia.Controls;
using Avalonia.Input;

namespace EditorTooltips;

/// <summary>
/// Takes what other applications drag over the editor to the plugins. While none handles drops, they are the
/// application's.
/// </summary>
internal sealed class DropInput(EditorView view, LivePlugins plugins)
{
    private EditorDrag? _drag;

    private bool TakesDrops => view.IsEditable && plugins.Has(props => props.HandleDrop is not null);

    public void Attach(Control host)
    {
        DragDrop.SetAllowDrop(host, true);
        DragDrop.AddDragEnterHandler(host, OnOver);
        DragDrop.AddDragOverHandler(host, OnOver);
        DragDrop.AddDragLeaveHandler(host, (_, _) => End());
        DragDrop.AddDropHandler(host, OnDrop);
    }

    /// <summary>
    /// Never a move, after which a file manager would delete the file that the document only links to.
    /// </summary>
    private static DragDropEffects EffectOf(DragEventArgs e) =>
        e.DragEffects.HasFlag(DragDropEffects.Copy) ? DragDropEffects.Copy : e.DragEffects & DragDropEffects.Link;

    private void OnOver(object? sender, DragEventArgs e)
    {
        if (!TakesDrops)
        {
            e.DragEffects = IsApplications() ? e.DragEffects : DragDropEffects.None;
            return;
        }

        (_drag ??= new EditorDrag(view)).MoveTo(e.GetPosition(view.Control));
        (e.DragEffects, e.Handled) = (EffectOf(e), true);
    }

    private bool IsApplications() => view.Control.Parent is Control parent && DragDrop.GetAllowDrop(parent);

    private void OnDrop(object? sender, DragEventArgs e)
    {
        int? offset = TakesDrops ? view.GetOffsetAt(e.GetPosition(view.Control)) : null;
        End();
        if (offset is null)
        {
            e.Handled = !IsApplications();
            return;
        }

        plugins.Failures.Guard("The drop", "being read", () =>
        {
            var drop = new Drop(
                TransferReader.Read(e.DataTransfer, view.State.Document.LineEnding), offset.Value, e.DataTransfer);
            e.Handled = plugins.Handle(props => props.HandleDrop, drop);
            e.DragEffects = e.Handled ? EffectOf(e) : e.DragEffects;
        });
    }

    private void End()
    {
        _drag?.Dispose();
        _drag = null;
    }
}
