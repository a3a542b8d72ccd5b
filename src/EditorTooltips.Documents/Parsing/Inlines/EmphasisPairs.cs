using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace EditorTooltips.Documents;

/// <summary>Turns <see cref="DelimiterRun"/>s into emphasis, by the algorithm at the end of the CommonMark specification.</summary>
internal sealed class EmphasisPairs
{
    private readonly bool _followsGitHub;
    private readonly List<DelimiterRun> _openers = [];

    /// <summary>For each kind of closer, the offset before which one has already searched in vain.</summary>
    private readonly Dictionary<(char, int, bool), int> _searchedUpTo = [];

    private EmphasisPairs(bool followsGitHub) => _followsGitHub = followsGitHub;

    /// <summary>The text of each link is paired on its own, since no emphasis crosses a link's edge.</summary>
    public static void Resolve(ContainerInline container, bool followsGitHub)
    {
        EmphasisPairs? pairs = null;
        for (Inline? inline = container.FirstChild; inline is not null; inline = inline.NextSibling)
        {
            if (inline is DelimiterInline unclosedBracket)
                unclosedBracket.MoveChildrenAfter(unclosedBracket);
            else if (inline is ContainerInline link)
                Resolve(link, followsGitHub);
            else if (inline is DelimiterRun run)
                (pairs ??= new EmphasisPairs(followsGitHub)).Add(run);
        }
    }

    /// <summary>The rule of three, by which the <c>**</c> in <c>*a**b*</c> does not close the first asterisk.</summary>
    private static bool CanPair(DelimiterRun opener, DelimiterRun closer)
    {
        bool isAmbiguous = closer.CanOpen || opener.CanClose;
        bool breaksRuleOfThree = isAmbiguous && closer.Length % 3 != 0 && (opener.Length + closer.Length) % 3 == 0;
        return opener.Descriptor == closer.Descriptor && !breaksRuleOfThree;
    }

    private static void Enclose(DelimiterRun opener, DelimiterRun closer)
    {
        int count = Math.Min(closer.Descriptor.MaximumCount, Math.Min(opener.Span.Length, closer.Span.Length));
        opener.Span.End -= count;
        closer.Span.Start += count;
        var emphasis = new EmphasisInline
        {
            DelimiterChar = closer.Descriptor.Character,
            DelimiterCount = count,
            Span = new SourceSpan(opener.Span.End + 1, closer.Span.Start - 1),
        };
        while (opener.NextSibling is { } inner && inner != closer)
        {
            inner.Remove();
            emphasis.AppendChild(inner);
        }

        opener.InsertAfter(emphasis);
    }

    private void Add(DelimiterRun run)
    {
        while (run.CanClose && !run.IsUsedUp && FindOpener(run) is { } index)
        {
            DelimiterRun opener = _openers[index];
            if (run.NeedsEqualPartner && opener.Length != run.Length)
                break;
            _openers.RemoveRange(index, _openers.Count - index);
            Enclose(opener, run);
            if (!opener.IsUsedUp)
                _openers.Add(opener);
        }

        if (run.CanOpen && !run.IsUsedUp)
            _openers.Add(run);
    }

    private int? FindOpener(DelimiterRun closer)
    {
        // GitHub's parser is older than the distinction between closers that can open and those that cannot.
        (char, int, bool) kind = (closer.Descriptor.Character, closer.Length % 3, closer.CanOpen && !_followsGitHub);
        int searched = _searchedUpTo.GetValueOrDefault(kind);
        for (int i = _openers.Count - 1; i >= 0 && _openers[i].Span.Start >= searched; i--)
        {
            if (CanPair(_openers[i], closer))
                return i;
        }

        _searchedUpTo[kind] = closer.Span.Start;
        return null;
    }
}
