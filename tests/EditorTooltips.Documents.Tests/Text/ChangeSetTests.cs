using EditorTooltips.Testing;

namespace EditorTooltips.Documents.Tests;

public sealed class ChangeSetTests
{
    [Fact]
    public void Changes_that_are_mapped_over_each_other_converge_and_lose_nothing_that_was_inserted()
    {
        var random = new Random(19);
        var original = new TextSnapshot("abcdefghijkl");
        for (int round = 0; round < 20_000; round++)
        {
            ChangeSet one = RandomChange(random, original.Length, 'A'), other = RandomChange(random, original.Length, 'N');

            string oneFirst = original.Apply(one).Apply(other.MapOver(one, Bias.After)).ToString();
            string otherFirst = original.Apply(other).Apply(one.MapOver(other, Bias.Before)).ToString();

            IEnumerable<char> kept = original.Apply(one).ToString().Intersect(original.Apply(other).ToString());
            IEnumerable<char> inserted = one.Concat(other).SelectMany(edit => edit.Text);
            Assert.Equal(oneFirst, otherFirst);
            Assert.Equal(kept.Concat(inserted).Order(), oneFirst.Order());
            Assert.Equal(original.ToString(), original.Apply(one).Apply(one.Invert(original)).ToString());
        }
    }

    [Fact]
    public void Changes_that_are_joined_give_the_text_that_they_give_one_after_another()
    {
        for (int seed = 0; seed < 500; seed++)
        {
            var random = new RandomMarkdown(seed);
            var original = new TextSnapshot(random.Jumble(5));
            (TextSnapshot text, ChangeSet all) = (original, ChangeSet.Empty);
            for (int step = 0; step < 8; step++)
            {
                var change = new ChangeSet(random.Edit(text.Length));
                (text, all) = (text.Apply(change), all.Then(change));
            }

            Assert.Equal(text.ToString(), original.Apply(all).ToString());
        }
    }

    [Theory]
    [InlineData(2, Bias.Before, 2)]
    [InlineData(2, Bias.After, 4)]
    [InlineData(5, Bias.After, 6)]
    [InlineData(7, Bias.Before, 7)]
    public void An_offset_moves_with_the_text(int offset, Bias bias, int expected) =>
        Assert.Equal(expected, new ChangeSet(new TextEdit(4, 6, ""), new TextEdit(2, 2, "xy")).Map(offset, bias));

    [Fact]
    public void Overlapping_edits_are_refused() =>
        Assert.Contains("overlaps", Assert.Throws<ArgumentException>(() => new ChangeSet(new TextEdit(0, 2, ""), new TextEdit(1, 3, ""))).Message);

    private static ChangeSet RandomChange(Random random, int length, char letter)
    {
        int[] edges = [.. Enumerable.Range(0, 2 * random.Next(5)).Select(_ => random.Next(length + 1)).Order()];
        return new ChangeSet(edges.Chunk(2).Select(pair => new TextEdit(pair[0], pair[random.Next(2)], new string(letter++, random.Next(3)))));
    }
}
