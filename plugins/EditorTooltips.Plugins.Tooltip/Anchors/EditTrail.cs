using Avalonia;
using Avalonia.Controls;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>A moment in an editor's life, linked to the edits after it. Whoever holds one can catch up, with no handler to remove.</summary>
internal sealed class EditTrail
{
    private static readonly AttachedProperty<EditTrail?> LatestProperty = AvaloniaProperty.RegisterAttached<EditTrail, Control, EditTrail?>("Latest");

    public (ChangeSet Changes, EditTrail Moment)? Next { get; private set; }

    public static EditTrail Now(EditorView view)
    {
        if (view.Control.GetValue(LatestProperty) is { } latest)
            return latest;

        view.Dispatched += (_, transaction) =>
        {
            if (transaction.ChangesText)
                Now(view).Next = (transaction.Changes, Begin(view));
        };
        return Begin(view);
    }

    private static EditTrail Begin(EditorView view)
    {
        var moment = new EditTrail();
        view.Control.SetValue(LatestProperty, moment);
        return moment;
    }
}
