using Avalonia.Headless.XUnit;
using Avalonia.Media;
using EditorTooltips.Documents;
using EditorTooltips.Testing;

namespace EditorTooltips.Core.Tests;

public class TrackedRangeTests
{
    private readonly TrackedRanges<string> _notes = new("notes");

    [AvaloniaFact]
    public async Task A_range_is_drawn_in_its_style_follows_the_text_and_leaves_out_what_is_typed_at_its_edges()
    {
        await using TestEditor test = await TestEditor.OpenAsync("one «two» three");
        (Editor editor, EditorView view) = (test.Editor, test.View);
        var look = new TextStyle { Background = ThemeResource.Brush("Comment", "#FFFF00", "#FFFF00") };

        var comments = new TrackedRanges<string>("comments") { Style = _ => look };
        editor.Use(comments);

        view.Dispatch(view.State.CreateTransaction().Track(comments, view.State.Selection.Range, "Why?"));
        foreach (int offset in new[] { 7, 5, 4 })
        {
            test.Select(offset);
            test.Type("x");
        }

        Assert.Equal([new(test.RangeOf("txwo"), "Why?")], comments.In(view.State, new SourceRange(6, 6)));
        Assert.Empty(comments.In(view.State, new SourceRange(0, 3)));
        Assert.True(Picture.Of(test.Window).Has(Brushes.Yellow));
    }

    [AvaloniaFact]
    public async Task A_range_that_is_deleted_key_by_key_comes_back_whole_after_another_writers_edit()
    {
        await using TestEditor test = await OpenAsync("one two‸", "two");
        test.Press("Back", "Back", "Back", "Back");
        Assert.Empty(_notes.All(test.View.State));
        test.View.Dispatch(test.View.State.CreateTransaction().Insert(0, "zero ").WithHistory(HistoryMode.Skip));

        test.Press("Ctrl+Z");

        Assert.Equal(test.RangeOf("two"), _notes.Find(test.View.State, "two"));
    }

    [AvaloniaTheory]
    [InlineData("one t«wo»")]
    [InlineData("one «two»")]
    public async Task Undo_does_not_bring_back_what_was_untracked(string marked)
    {
        await using TestEditor test = await OpenAsync(marked, "two");
        test.Press("Delete");
        test.View.Dispatch(test.View.State.CreateTransaction().Untrack(_notes, "two"));

        test.Press("Ctrl+Z");

        Assert.Equal(("one two", 0), (test.Text, _notes.All(test.View.State).Count));
    }

    [AvaloniaFact]
    public async Task A_range_that_is_tracked_between_edits_moves_with_the_later_ones_and_returns_with_redo()
    {
        await using TestEditor test = await OpenAsync("one", "one");
        test.View.Dispatch(test.View.State.CreateTransaction().Insert(3, " new").Track(_notes, new SourceRange(4, 7), "new").Insert(0, ">"));

        test.Press("Ctrl+Z");
        Assert.Null(_notes.Find(test.View.State, "new"));
        test.Press("Ctrl+Y");
        Assert.Equal(test.RangeOf("new"), _notes.Find(test.View.State, "new"));
    }

    [AvaloniaFact]
    public async Task A_range_outside_the_text_and_a_set_that_is_not_in_use_are_refused()
    {
        await using TestEditor test = await OpenAsync("one", "one");
        Transaction transaction = test.View.State.CreateTransaction();

        Assert.Contains("3 characters", Assert.Throws<ArgumentOutOfRangeException>(() => transaction.Track(_notes, new(2, 9), "")).Message);
        Assert.Contains("editor.Use", Assert.Throws<InvalidOperationException>(() => transaction.Track(new("other"), new(0, 1), "")).Message);
    }

    [AvaloniaFact]
    public async Task Any_edits_move_ranges_as_a_change_set_does_and_undo_and_redo_put_them_back_exactly()
    {
        var random = new Random(7);
        await using TestEditor test = await TestEditor.OpenAsync(new string('x', 2000), editor => editor.Use(_notes));
        Transaction first = test.View.State.CreateTransaction();
        foreach (int from in Enumerable.Range(0, 400).Select(_ => random.Next(1900)))
            first.Track(_notes, new SourceRange(from, from + random.Next(60)), $"{random.Next()}");
        test.View.Dispatch(first);
        Dictionary<string, SourceRange> Now() => _notes.All(test.View.State).ToDictionary(note => note.Value, note => note.Range);
        List<Dictionary<string, SourceRange>> moments = [Now()];

        for (int round = 0; round < 60; round++)
        {
            int from = random.Next(test.View.State.Document.Length - 50);
            var change = new ChangeSet(new TextEdit(from, from + random.Next(40), new string('y', 1 + random.Next(20))));
            test.View.Dispatch(test.View.State.CreateTransaction().Apply(change));
            Assert.Equal(moments[^1].Where(note => change.Map(note.Value) is not null).ToDictionary(note => note.Key, note => change.Map(note.Value).Value), Now());
            moments.Add(Now());
        }

        for (int round = 59; test.View.Commands.Execute(CoreCommands.Undo); round--)
            Assert.Equal(moments[round], Now());
        for (int round = 1; test.View.Commands.Execute(CoreCommands.Redo); round++)
            Assert.Equal(moments[round], Now());
    }

    [AvaloniaFact]
    public async Task A_key_among_ten_thousand_ranges_copies_only_a_few_of_them()
    {
        await using TestEditor test = await TestEditor.OpenAsync(string.Concat(Enumerable.Repeat("word\n\n", 10_000)), editor => editor.Use(_notes));
        long CostOfKey()
        {
            Transaction key = test.View.State.CreateTransaction().Insert(2, "x");
            long before = GC.GetAllocatedBytesForCurrentThread();
            test.View.State.Apply(key);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Transaction all = test.View.State.CreateTransaction();
        for (int index = 0; index < 10_000; index++)
            all.Track(_notes, new SourceRange(index * 6, (index * 6) + 4), "");
        test.View.Dispatch(all);

        Assert.InRange(CostOfKey(), 0, 20_000);
    }

    private async Task<TestEditor> OpenAsync(string marked, string tracked)
    {
        TestEditor test = await TestEditor.OpenAsync(marked, editor => editor.Use(_notes));
        test.View.Dispatch(test.View.State.CreateTransaction().Track(_notes, test.RangeOf(tracked), tracked));
        return test;
    }
}
