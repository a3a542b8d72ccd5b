using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.Input.TextInput;
using EditorTooltips.Floating;
using EditorTooltips.Plugins.Suggestions;
using EditorTooltips.Plugins.Tests.Toolbar;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Suggestions;

public sealed class SuggestionTests
{
    private static readonly Person[] People = [new("Ada King", 1), new("Alan", 2), new("Grace", 3)];

    private readonly List<(string Query, CancellationToken Cancellation, TaskCompletionSource<IEnumerable<Suggestion>> Answer)> _asked = [];

    [AvaloniaTheory]
    [InlineData("Enter", EditorMode.Live)]
    [InlineData("Tab", EditorMode.Rich)]
    public async Task A_choice_replaces_the_trigger_and_the_query_in_one_undo_step(string key, EditorMode mode)
    {
        await using TestEditor test = await OpenAsync("- Hi ‸there");
        test.SetOptions(options => options with { Mode = mode });
        test.Type("@a");
        Assert.Equal(["Ada King", "Alan"], test.Rows());

        test.Press("Down", key);

        Assert.Equal(("- Hi [@Alan](user:2) ‸there", 0), (test.Marked, test.Rows().Length));
        test.Press("Ctrl+Z");
        Assert.Equal(("- Hi @a‸there", 0), (test.Marked, test.Rows().Length));
    }

    [AvaloniaFact]
    public async Task The_trigger_counts_only_at_the_start_of_a_word_in_prose()
    {
        await using TestEditor test = await OpenAsync("");
        string[] opening = ["‸", "a ‸", "(‸)", "**a ‸b**", "# ‸", "| a |\n|---|\n| ‸ |", "`a` ‸"];
        string[] closed = ["me‸", "**me**‸", "@‸", "`a ‸b`", "```\n‸\n```", "    ‸", "[a](u:‸)", "https://a.test/‸", "<a b=\"‸\">", "---\na: ‸\n---"];

        Assert.Equal(opening, opening.Concat(closed).Where(text =>
        {
            test.Load(text);
            test.Type("@");
            return test.Rows().Length > 0;
        }));
    }

    [AvaloniaTheory]
    [InlineData("**Hi‸**", "**Hi [@Grace](user:3)‸**")]
    [InlineData("*a*b\nc‸", "*a*b\nc [@Grace](user:3) ‸")]
    public async Task In_Rich_mode_it_is_written_where_typing_goes(string before, string after)
    {
        await using TestEditor test = await OpenAsync(before);
        test.SetOptions(options => options with { Mode = EditorMode.Rich });
        test.Type(" @g\n");
        Assert.Equal(after, test.Marked);
    }

    [AvaloniaTheory]
    [InlineData("**Hi ‸**", "**Hi [@Grace](user:3)‸**")]
    [InlineData("Hi!‸", "Hi\\![@Grace](user:3) ‸")]
    public async Task What_is_written_leaves_the_markup_around_it_whole(string before, string after)
    {
        await using TestEditor test = await OpenAsync(before);
        test.Type("@g\n");
        Assert.Equal(after, test.Marked);
    }

    [AvaloniaTheory]
    [InlineData(EditorMode.Live)]
    [InlineData(EditorMode.Rich)]
    public async Task A_longer_trigger_opens_a_query_that_may_hold_spaces_and_punctuation(EditorMode mode)
    {
        await using TestEditor test = await OpenAsync("See ‸", new SuggestionOptions("[[") { Items = AskAsync, AllowSpaces = true });
        test.SetOptions(options => options with { Mode = mode });

        test.Type("[");
        Assert.Empty(_asked);
        test.Type("[a *b");
        Answer(test, ^1, "x_y");
        test.Press("Enter");

        Assert.Equal(["", "a", "a ", "a *", "a *b"], _asked.Select(asked => asked.Query));
        Assert.Equal("See x\\_y‸", test.Marked);
    }

    [AvaloniaFact]
    public async Task A_space_closes_it_until_that_is_deleted_and_Escape_until_the_next_trigger()
    {
        await using TestEditor test = await OpenAsync("");
        test.Type("@ada ");
        Assert.Empty(test.Rows());
        test.Press("Back");
        Assert.Single(test.Rows());

        test.Press("Escape", "Back", "Left", "Right");
        test.Type("a");
        Assert.Empty(test.Rows());
        test.Type(" @");
        Assert.Equal(3, test.Rows().Length);
    }

    [AvaloniaFact]
    public async Task An_earlier_search_is_cancelled_and_its_late_answer_dropped()
    {
        await using TestEditor test = await OpenAsync("", new SuggestionOptions("@") { Items = AskAsync });
        test.Type("@a");
        test.Advance(250);
        Assert.Contains("Searching…", test.Words());

        Answer(test, 1, "new");
        Answer(test, 0, "old");

        Assert.Equal([true, false], _asked.Select(asked => asked.Cancellation.IsCancellationRequested));
        Assert.Equal(["new"], test.Rows());
        Assert.True(FloatingList.GetIsActive(test.Button("new")));
    }

    [AvaloniaTheory]
    [InlineData("Escape", "@")]
    [InlineData("Enter", "@\n")]
    [InlineData("Back", "")]
    public async Task An_answer_that_comes_after_the_user_has_moved_on_shows_nothing(string key, string start)
    {
        await using TestEditor test = await OpenAsync("", new SuggestionOptions("@") { Items = AskAsync });
        test.Type("@");
        test.Press(key);

        Answer(test, 0, "late");
        test.Advance(1000);

        Assert.Null(test.Surface("Suggestions"));
        Assert.StartsWith(start, test.Text);
    }

    [AvaloniaFact]
    public async Task A_failing_search_is_shown_and_reported_and_the_next_key_asks_again()
    {
        await using TestEditor test = await OpenAsync("", new SuggestionOptions("@") { Items = AskAsync });
        test.Type("@");

        _asked[0].Answer.SetException(new TaskCanceledException("timed out"));
        test.Window.Settle();

        Assert.Contains("The search failed", test.Words());
        Assert.Equal("Suggestions<people>", Assert.Single(test.TakeFailures()).PluginName);
        test.Type("a");
        Answer(test, 1, "Ada");
        Assert.Equal(["Ada"], test.Rows());
    }

    [AvaloniaFact]
    public async Task A_debounce_asks_once_for_a_burst()
    {
        await using TestEditor test = await OpenAsync("", new SuggestionOptions("@") { Items = AskAsync, Debounce = TimeSpan.FromMilliseconds(100) });
        test.Type("@abc");
        test.Advance(100);
        Assert.Equal("abc", Assert.Single(_asked).Query);
    }

    [AvaloniaFact]
    public async Task Rows_stand_under_their_groups_with_their_own_content_and_a_click_runs_what_they_bring()
    {
        await using TestEditor test = await OpenAsync("", new SuggestionOptions("@") { Items = AskAsync });
        test.Type("@");
        _asked[0].Answer.SetResult(
        [
            new("a") { Group = "One", Icon = () => new FloatingIcon() },
            new("b") { Group = "Two", Hint = "hint", Chosen = view => view.Dispatch(view.State.CreateTransaction().ReplaceSelection("!")) },
            new("c") { Group = "One", Content = () => new TextBlock { Text = "own" } },
        ]);
        test.Window.Settle();
        Assert.Equal(["One", "a", "own", "Two", "hint", "b"], test.Words());

        test.Click("b");

        Assert.Equal(("b!‸", true), (test.Marked, test.View.HasFocus));
        test.Press("Ctrl+Z");
        Assert.Equal("@", test.Text);
    }

    [AvaloniaFact]
    public async Task An_input_method_keeps_its_keys_and_can_commit_the_trigger_with_the_query()
    {
        await using TestEditor test = await OpenAsync("");
        var request = new TextInputMethodClientRequestedEventArgs { RoutedEvent = InputElement.TextInputMethodClientRequestedEvent };
        test.View.Control.RaiseEvent(request);
        test.Window.KeyTextInput("＠a");
        test.Window.Settle();
        Assert.Equal(2, test.Rows().Length);

        request.Client.SetPreeditText("l");
        test.Press("Down", "Enter");
        Assert.Equal("＠a", test.Text);
        request.Client.SetPreeditText(null);
        test.Window.KeyTextInput("l");
        test.Window.Settle();

        Assert.Equal(["Alan"], test.Rows());
    }

    [AvaloniaFact]
    public async Task It_opens_from_code_and_stays_open_through_another_writers_edit()
    {
        await using TestEditor test = await OpenAsync("Hi ‸");
        EditorView view = test.View;
        Assert.False(view.Commands.CanExecute(SuggestionPlugin.Open.With("nobody")));

        view.Commands.Execute(SuggestionPlugin.Open.With("people"));
        test.Type("g");
        view.Dispatch(view.State.CreateTransaction().Insert(0, "Oh. ").WithHistory(HistoryMode.Skip));
        test.Press("Enter");

        Assert.Equal("Oh. Hi [@Grace](user:3) ‸", test.Marked);
    }

    [Theory]
    [InlineData("")]
    [InlineData("a b")]
    public void A_trigger_that_cannot_be_typed_as_one_is_refused(string trigger) =>
        Assert.Throws<ArgumentException>(() => new SuggestionOptions(trigger) { Items = AskAsync });

    private static Task<IEnumerable<Person>> FindAsync(string query, CancellationToken cancellation) => cancellation.IsCancellationRequested
        ? Task.FromCanceled<IEnumerable<Person>>(cancellation)
        : Task.FromResult(People.Where(person => person.Name.StartsWith(query, StringComparison.OrdinalIgnoreCase)));

    private static Task<TestEditor> OpenAsync(string marked, SuggestionOptions options) =>
        TestEditor.OpenAsync(marked, editor => editor.UseGfm().UseSuggestions("people", options));

    private static Task<TestEditor> OpenAsync(string marked) => TestEditor.OpenAsync(marked, editor =>
    {
        editor.UseGfm();
        editor.UseSuggestions("people", new SuggestionOptions("@")
        {
            Items = async (query, cancellation) => (await FindAsync(query, cancellation))
                .Select(person => new Suggestion(person.Name) { Markdown = $"[@{person.Name}](user:{person.Id}) " }),
        });
    });

    private Task<IEnumerable<Suggestion>> AskAsync(string query, CancellationToken cancellation)
    {
        _asked.Add((query, cancellation, new()));
        return _asked[^1].Answer.Task;
    }

    private void Answer(TestEditor test, Index question, string label)
    {
        _asked[question].Answer.SetResult([new Suggestion(label)]);
        test.Window.Settle();
    }

    private sealed record Person(string Name, int Id);
}
