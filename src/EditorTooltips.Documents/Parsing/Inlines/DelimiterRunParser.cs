using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace EditorTooltips.Documents;

/// <summary>
/// Finds runs of <c>*</c>, <c>_</c>, <c>~</c> and plugins' delimiters, for <see cref="EmphasisPairs"/> to pair up. It replaces
/// Markdig's emphasis parser, which reads <c>**well-**known</c> and <c>~~~a~~~</c> as formatted where GitHub does not.
/// </summary>
internal sealed class DelimiterRunParser : InlineParser
{
    private readonly Dictionary<char, EmphasisDescriptor> _descriptors;
    private readonly bool _followsGitHub;

    /// <param name="descriptors">One for each delimiter character.</param>
    /// <param name="followsGitHub">Whether to read as cmark-gfm does, where that differs from the newest CommonMark.</param>
    public DelimiterRunParser(IEnumerable<EmphasisDescriptor> descriptors, bool followsGitHub)
    {
        _descriptors = descriptors.ToDictionary(descriptor => descriptor.Character);
        _followsGitHub = followsGitHub;
        OpeningCharacters = [.. _descriptors.Keys];
    }

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        EmphasisDescriptor descriptor = _descriptors[slice.CurrentChar];
        int start = slice.Start;
        while (slice.CurrentChar == descriptor.Character)
            slice.SkipChar();
        int length = slice.Start - start;
        ReadOnlySpan<char> before = slice.Text.AsSpan(0, start);
        ReadOnlySpan<char> after = slice.AsSpan();

        // GitHub looks past tildes for the neighbours of any other run, and takes three or more of them for text.
        bool isTilde = _followsGitHub && descriptor.Character == '~';
        if (_followsGitHub && !isTilde)
        {
            before = before.TrimEnd('~');
            after = after.TrimStart('~');
        }

        var flanks = new Flanks(Neighbours.Before(before, _followsGitHub), Neighbours.After(after, _followsGitHub));
        bool counts = length >= descriptor.MinimumCount && !(isTilde && length > 2);
        processor.Inline = new DelimiterRun(descriptor, length)
        {
            Span = new SourceSpan(start, start + length - 1),
            CanOpen = counts && flanks.CanOpen(descriptor.EnableWithinWord),
            CanClose = counts && flanks.CanClose(descriptor.EnableWithinWord),
            NeedsEqualPartner = isTilde,
        };
        return true;
    }
}

/// <summary>Delimiters side by side. Its span shrinks as they are paired, and what is left of it is text.</summary>
internal sealed class DelimiterRun(EmphasisDescriptor descriptor, int length) : LeafInline
{
    public EmphasisDescriptor Descriptor { get; } = descriptor;

    /// <summary>Before any of it was paired.</summary>
    public int Length { get; } = length;

    public bool CanOpen { get; init; }

    public bool CanClose { get; init; }

    public bool NeedsEqualPartner { get; init; }

    public bool IsUsedUp => Span.Length < Descriptor.MinimumCount;
}
