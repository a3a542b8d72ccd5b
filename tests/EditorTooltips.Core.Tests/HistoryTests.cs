using Avalonia.Headless.XUnit;
using EditorTooltips.Testing;

namespace EditorTooltips.Core.Tests;

public class HistoryTests
{
    [AvaloniaFact]
    public async Task Typing_joins_only_edits_that_meet()
    {
        await using TestEditor test = await TestEditor.OpenAsync("one two");
        Edit(test, edit => edit.Insert(0, "a").WithHistory(HistoryMode.Typing));
        Edit(test, edit => edit.Insert(8, "b").WithHistory(HistoryMode.Typing));
        Edit(test, edit => edit.Insert(9, "c").WithHistory(HistoryMode.Typing));

        test.Press("Ctrl+Z");

        Assert.Equal("aone two", test.Text);
    }

    [AvaloniaTheory]
    [InlineData(3, 1_000_000, "ab")]
    [InlineData(100, 2_500, "abc")]
    [InlineData(100, 1, "abcd")]
    public async Task Past_a_limit_the_oldest_steps_go_and_the_newest_stays(int steps, long bytes, string replaced)
    {
        await using TestEditor test = await TestEditor.OpenAsync("", editor =>
            editor.Configure(ctx => ctx.Set(EditorSlices.UndoLimit, new UndoLimit { Steps = steps, Bytes = bytes })));
        foreach (char letter in "abcde")
            Edit(test, edit => edit.Replace(0, edit.Document.Length, new string(letter, 500)));

        test.Press([.. Enumerable.Repeat("Ctrl+Z", 6)]);

        Assert.Equal(new string(replaced[^1], 500), test.Text);
    }

    [AvaloniaFact]
    public async Task Undo_and_redo_pass_over_a_skipped_edit_which_does_not_end_a_burst_of_typing()
    {
        await using TestEditor test = await TestEditor.OpenAsync("one ‸");
        EditorView view = test.View;
        string remote = "theirs ";
        test.Type("mi");
        view.Dispatch(view.State.CreateTransaction().Insert(0, remote).WithHistory(HistoryMode.Skip));
        test.Type("ne");

        test.Press("Ctrl+Z");
        Assert.Equal(("theirs one ‸", false), (test.Marked, view.Commands.CanExecute(CoreCommands.Undo)));
        Edit(test, edit => edit.Delete(7, 11).WithHistory(HistoryMode.Skip));
        test.Press("Ctrl+Y");
        Assert.Equal("theirs mine‸", test.Marked);
    }

    [AvaloniaFact]
    public async Task A_step_whose_text_another_writer_deleted_costs_no_key()
    {
        await using TestEditor test = await TestEditor.OpenAsync("x");
        Edit(test, edit => edit.Insert(0, "a"));
        Edit(test, edit => edit.Insert(2, "b"));
        Edit(test, edit => edit.Delete(2, 3).WithHistory(HistoryMode.Skip));

        test.Press("Ctrl+Z");

        Assert.Equal("x", test.Text);
    }

    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_group_is_one_step_whatever_is_typed_meanwhile(bool accepted)
    {
        await using TestEditor test = await TestEditor.OpenAsync("‸ | ");
        EditorView view = test.View;
        IAsyncEnumerable<string> rewrite = Enumerable.Range(1, 3).Select(number => $"{number}").ToAsyncEnumerable();
        int End()
        {
            test.Type("a");
            return view.State.Document.Length;
        }

        Edit(test, edit => edit.Insert(3, "old"));
        UndoGroup group = view.BeginUndoGroup();
        Edit(test, edit => edit.Delete(3, 6).In(group));
        await foreach (string chunk in rewrite)
        {
            int end = End();
            view.Dispatch(view.State.CreateTransaction().Insert(end, chunk).In(group));
        }

        if (!accepted)
            group.Revert();

        Assert.Equal(accepted ? ["aaa | 123", " | 123", " | old", " | "] : ["aaa | old", " | old", " | "], UndoAll(test));
        Assert.False(group.Revert());
    }

    [AvaloniaFact]
    public async Task A_plugin_can_tell_undo_and_redo_from_an_edit()
    {
        await using TestEditor test = await TestEditor.OpenAsync("");
        List<(bool, bool)> seen = [];
        test.View.Dispatched += (_, transaction) => seen.Add((transaction.IsUndo, transaction.IsRedo));

        test.Type("a");
        test.Press("Ctrl+Z", "Ctrl+Y");

        Assert.Equal([(false, false), (true, false), (false, true)], seen);
    }

    [AvaloniaFact]
    public async Task After_any_mix_of_writers_undo_leaves_just_the_skipped_text_and_redo_brings_all_back()
    {
        await using TestEditor test = await TestEditor.OpenAsync("");
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            test.Load("..........");
            UndoGroup group = test.View.BeginUndoGroup();
            int skipped = 0;
            for (int round = 0; round < 12; round++)
            {
                int at = random.Next(test.View.State.Document.Length + 1);
                int to = at < test.Text.Length && test.Text[at] != 's' ? at + random.Next(2) : at;
                int writer = random.Next(4);
                skipped += writer == 0 ? 1 : 0;
                Edit(test, edit => writer switch
                {
                    0 => edit.Insert(at, "s").WithHistory(HistoryMode.Skip),
                    1 => edit.Insert(at, "g").In(group),
                    _ => edit.Replace(at, to, "u"),
                });
            }

            if (seed % 2 == 0)
            {
                string others = test.Text.Replace("g", "", StringComparison.Ordinal);
                group.Revert();
                Assert.Equal(others, test.Text);
            }

            List<string> undone = UndoAll(test);
            Assert.Equal(skipped, undone[^1].Count(letter => letter == 's'));
            Assert.Equal((10, 0), (undone[^1].Count(letter => letter == '.'), undone[^1].Count(letter => letter == 'u')));
            while (test.View.Commands.Execute(CoreCommands.Redo))
                undone.RemoveAt(undone.Count - 1);
            Assert.Equal(test.Text, Assert.Single(undone));
        }
    }

    [AvaloniaFact]
    public async Task A_transaction_of_thousands_of_edits_allocates_in_step_with_them()
    {
        await using TestEditor test = await TestEditor.OpenAsync(string.Concat(Enumerable.Repeat("word\n\n", 8000)));
        long Cost(int edits)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Transaction transaction = test.View.State.CreateTransaction();
            for (int index = 0; index < edits; index++)
                transaction.Insert(index * 7, "x");
            test.View.Dispatch(transaction);
            test.View.Commands.Execute(CoreCommands.Undo);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        long few = Cost(1000);

        Assert.InRange(Cost(8000), 0, 16 * few);
    }

    private static void Edit(TestEditor test, Func<Transaction, Transaction> edit) => test.View.Dispatch(edit(test.View.State.CreateTransaction()));

    private static List<string> UndoAll(TestEditor test)
    {
        List<string> texts = [test.Text];
        while (test.View.Commands.Execute(CoreCommands.Undo))
            texts.Add(test.Text);
        return texts;
    }
}
