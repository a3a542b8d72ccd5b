using Avalonia;
using Avalonia.Controls;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Tooltip;

/// <summary>A moment in an editor's life, linked to the edits after it. Whoever holds one can catch up, with no handler to remove.</summary>
internal sealed class EditTrail
{
    private static readonly AttachedProperty<Ends?> EndsProperty = AvaloniaProperty.RegisterAttached<EditTrail, Control, Ends?>("Ends");

    public (ChangeSet Changes, EditTrail Moment)? Next { get; private set; }

    public static EditTrail Now(EditorView view)
    {
        if (view.Control.GetValue(EndsProperty) is not { } ends)
            view.Control.SetValue(EndsProperty, ends = new Ends(view));
        return ends.Latest();
    }

    /// <summary>The moments that no edit follows yet. There are two when another handler of a transaction asks for one before this has heard of it.</summary>
    private sealed class Ends
    {
        private readonly EditorView _view;
        private readonly List<EditTrail> _moments = [];
        private TextSnapshot? _text;

        public Ends(EditorView view)
        {
            _view = view;
            view.Dispatched += (_, transaction) =>
            {
                if (!transaction.ChangesText)
                    return;

                EditTrail now = Latest();
                for (; _moments[0] != now; _moments.RemoveAt(0))
                    _moments[0].Next = (transaction.Changes, now);
            };
        }

        public EditTrail Latest()
        {
            if (_text != _view.State.Document.Text)
                _moments.Add(new EditTrail());
            _text = _view.State.Document.Text;
            return _moments[^1];
        }
    }
}
