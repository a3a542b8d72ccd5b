using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Finds edits that turn one text into another and leave the places that matter, such as the caret, in their surroundings.</summary>
internal static class TextDifference
{
    /// <summary>How much text on each side of a place must be found again. Less is tried if more is not.</summary>
    private static readonly int[] Reaches = [64, 16, 4];

    /// <summary>Replaces a view's whole text.</summary>
    public static Transaction To(string text, EditorView view)
    {
        string before = view.State.Document.ToString();
        TextSelection old = view.State.Selection;

        // A document takes up another line ending only when all of it is replaced.
        ChangeSet changes = EndsLinesWith(text, view.State.Document.LineEnding)
            ? Between(before, text, [view.GetOffsetAt(default) ?? 0, old.From, old.To])
            : new ChangeSet(new TextEdit(0, before.Length, text));
        return view.State.CreateTransaction().Apply(changes).Select(Keep(old.Anchor), Keep(old.Head));

        int Keep(int offset)
        {
            TextEdit around = changes.FirstOrDefault(edit => edit.From < offset && offset < edit.To);
            int kept = around.Text is null
                ? changes.Map(offset, offset == 0 || offset == before.Length ? Bias.Before : Bias.After)
                : changes.Map(around.From, Bias.Before) + Math.Min(offset - around.From, around.Text.Length);
            return Graphemes.Snap(text, kept);
        }
    }

    private static bool EndsLinesWith(string text, string ending) =>
        text.AsSpan().IndexOfAny('\r', '\n') is var at && (at < 0 || (text.AsSpan(at).StartsWith("\r\n") ? "\r\n" : text[at..(at + 1)]) == ending);

    private static ChangeSet Between(string before, string after, IEnumerable<int> places)
    {
        List<TextEdit> edits = [];
        (int kept, int keptAfter) = (0, 0);
        foreach (int place in places.Order())
        {
            if (FindAgain(before.AsSpan(kept), after.AsSpan(keptAfter), place - kept) is not { } found)
                continue;

            Add(place, keptAfter + found);
            (kept, keptAfter) = (place, keptAfter + found);
        }

        Add(before.Length, after.Length);
        return new ChangeSet(edits);

        void Add(int end, int endAfter)
        {
            ReadOnlySpan<char> old = before.AsSpan(kept..end), fresh = after.AsSpan(keptAfter..endAfter);
            int start = old.CommonPrefixLength(fresh);
            int tail = old[start..].CommonSuffixLength(fresh[start..]);
            if (start + tail < Math.Max(old.Length, fresh.Length))
                edits.Add(new TextEdit(kept + start, end - tail, fresh[start..^tail].ToString()));
        }
    }

    /// <summary>Where the text around a place stands in the other text: of several, the nearest.</summary>
    private static int? FindAgain(ReadOnlySpan<char> before, ReadOnlySpan<char> after, int place)
    {
        foreach (int reach in place > 0 ? Reaches : [])
        {
            int lead = Math.Min(reach, place);
            ReadOnlySpan<char> around = before[(place - lead)..Math.Min(before.Length, place + reach)];
            int middle = Math.Min(place - lead, after.Length);
            int later = after[middle..].IndexOf(around);
            int earlier = after[..Math.Min(after.Length, middle + around.Length)].LastIndexOf(around);
            if (later >= 0 || earlier >= 0)
                return lead + (earlier < 0 || (later >= 0 && later < middle - earlier) ? middle + later : earlier);
        }

        return null;
    }
}
