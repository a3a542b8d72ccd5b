using EditorTooltips.Testing;

namespace EditorTooltips.Documents.Tests;

public sealed class ChangeSetTests
{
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
}
