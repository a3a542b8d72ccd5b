using Avalonia.Headless.XUnit;
using EditorTooltips.Documents;
using EditorTooltips.Testing;

namespace EditorTooltips.Core.Tests;

public class StateTests
{
    [AvaloniaFact]
    public async Task A_transaction_maps_positions_and_leaves_the_old_state_alone()
    {
        await using TestEditor test = await TestEditor.OpenAsync("one «two» three");
        EditorState before = test.View.State;

        Transaction transaction = before.CreateTransaction().Insert(0, ">> ").Delete(10, 16);
        test.View.Dispatch(transaction);

        Assert.Equal((">> one «two»", 7), (test.Marked, transaction.Map(4)));
        Assert.Equal("one two three", before.Document.ToString());
        Assert.Equal("one", test.Editor.Ctx.Get(EditorSlices.Serializer)(before.Document, new SourceRange(0, 3)));
    }

    [AvaloniaFact]
    public async Task A_transaction_for_an_older_state_is_refused()
    {
        await using TestEditor test = await TestEditor.OpenAsync("");
        Transaction stale = test.View.State.CreateTransaction().Insert(0, "x");
        test.Type("a");

        Assert.Contains("older state", Assert.Throws<InvalidOperationException>(() => test.View.Dispatch(stale)).Message);
        Assert.Equal("a", test.Text);
    }

    [AvaloniaFact]
    public async Task Two_editors_from_one_spec_have_a_plugin_state_each()
    {
        var key = new PluginKey<int>("sum");
        var add = new MetaKey<int>("add");
        var spec = new PluginSpec { Key = key, State = new StateField<int>(_ => 1, (transaction, sum, _) => transaction.TryGetMeta(add, out int more) ? sum + more : sum) };
        await using TestEditor one = await TestEditor.OpenAsync("", editor => editor.Configure(ctx => ctx.Add(EditorSlices.PluginSpecs, spec)));
        await using TestEditor other = await TestEditor.OpenAsync("", editor => editor.Configure(ctx => ctx.Add(EditorSlices.PluginSpecs, spec)));

        one.View.Dispatch(one.View.State.CreateTransaction().SetMeta(add, 4));

        Assert.Equal((5, 1), (key.GetState(one.View.State), key.GetState(other.View.State)));
    }

    [AvaloniaFact]
    public async Task Typing_undoes_by_bursts_and_restores_the_selection()
    {
        await using TestEditor test = await TestEditor.OpenAsync("«old»");
        test.Type("ab");
        test.Advance(2000);
        test.Type("cd");

        test.Press("Ctrl+Z");
        Assert.Equal("ab‸", test.Marked);
        test.Press("Ctrl+Z");
        Assert.Equal("«old»", test.Marked);
        test.Press("Ctrl+Shift+Z", "Ctrl+Y");
        Assert.Equal("abcd‸", test.Marked);
    }

    [AvaloniaFact]
    public async Task Enter_writes_the_documents_own_line_ending_and_backspace_takes_it_whole()
    {
        await using TestEditor test = await TestEditor.OpenAsync("a\r\nb‸");

        test.Press("Enter");
        Assert.Equal("a\r\nb\r\n‸", test.Marked);
        test.Press("Back");
        Assert.Equal("a\r\nb‸", test.Marked);
    }
}
