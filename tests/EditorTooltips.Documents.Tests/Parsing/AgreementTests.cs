using EditorTooltips.Testing;

namespace EditorTooltips.Documents.Tests;

/// <summary>What we read, as our export shows it, is what GitHub's parser reads.</summary>
public sealed class AgreementTests
{
    private static readonly string[] Delimiters = ["*", "*", "**", "**", "***", "_", "__", "~", "~~", "~~~", "`", "[", "]", "](u)", "!", "\\"];
    private static readonly string[] Letters = ["a", "b", "好", "1", " ", " ", " ", "\u00A0", "&amp;", "&#32;", "\n"];
    private static readonly string[] Signs = ["-", "+", ".", ",", "(", ")", "\"", "$", "€", "−", "†", "—", "。", "😀"];
    private static readonly string[] Addresses = ["www.a.test", "https://a.test/x", "HTTP://A.TEST", "me@a.test", "<https://a.test>", "[r]", "[r][]"];

    public AgreementTests() => Assert.SkipUnless(GitHub.IsInstalled, GitHub.AbsentReason);

    [Theory]
    [InlineData("**well-**known")]
    [InlineData("C*++*x")]
    [InlineData("a ~b~ c")]
    [InlineData("~a~~ b ~~~c~~~")]
    [InlineData("**5€**x")]
    [InlineData("a**~~b~~**c")]
    [InlineData("\\``a`")]
    [InlineData("first\\_last@a.test")]
    [InlineData("[r][ x\n\n[r]: /url")]
    [InlineData("- [ ]")]
    public void A_known_trap_is_read_as_GitHub_reads_it(string markdown) =>
        Assert.Equal(Reading.GitHubs(markdown), Reading.Ours(markdown));

    [Fact]
    public void Delimiters_among_letters_and_signs_are_read_as_GitHub_reads_them() =>
        Compare(20_000, mostKnown: 0, random => Soup(random, [Delimiters, Delimiters, Letters, Letters, Signs]));

    [Fact]
    public void Addresses_among_them_are_read_as_GitHub_reads_them() =>
        Compare(10_000, mostKnown: 5, random => Soup(random, [Delimiters, Letters, Letters, Signs, Addresses]) + "\n\n[r]: /url");

    [Fact]
    public void Documents_are_read_as_GitHub_reads_them() => Compare(3000, mostKnown: 5, random => random.Tidy(3));

    [Fact]
    public void Jumbled_blocks_are_read_as_GitHub_reads_them() =>
        Compare(5000, mostKnown: 600, random => "x\n\n" + random.Jumble(5));

    private static string Soup(RandomMarkdown random, string[][] kinds) =>
        "x " + string.Concat(Enumerable.Range(0, random.Random.Next(2, 14)).Select(_ => random.Pick(random.Pick(kinds))));

    /// <summary>Every text is compared. One that differs is cut down, and passes only if what is left is a known difference.</summary>
    private static void Compare(int count, int mostKnown, Func<RandomMarkdown, string> generate)
    {
        var failures = new Failures();
        var known = new List<string>();
        foreach (string markdown in new Cases(count).Seeds().Select(generate).Where(text => !Reading.IsAlike(text)))
        {
            string shortest = Reading.ShortestDifference(markdown);
            if (Reading.KnownDifferenceIn(shortest) is { } name)
                known.Add(name);
            else
                failures.Add(shortest, Reading.GitHubs(shortest), Reading.Ours(shortest));
        }

        failures.AssertNone();
        Assert.True(known.Count <= mostKnown * Failures.Scale, string.Join('\n', known.CountBy(name => name)));
    }
}
