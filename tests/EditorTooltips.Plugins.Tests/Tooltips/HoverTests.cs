using Avalonia;
using Avalonia.Headless.XUnit;
using EditorTooltips.Documents;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Tooltips;

public sealed class HoverTests
{
    private const string Text = Probe.Above + "some long words alpha and omega";

    private static readonly TooltipHover Words = new((view, offset) => WordAt(view, offset));

    [AvaloniaFact]
    public async Task Resting_on_text_shows_it_without_the_focus_and_leaving_hides_it()
    {
        var tip = new Probe(options => Probe.Debounced(options) with { Hover = Words });
        await using var test = await TestEditor.OpenAsync(Text, tip.AddTo);
        test.Window.FocusManager.Focus(null);
        test.Window.MoveTo(test.RectOf("alpha").Center);
        test.Advance(199);
        Assert.False(tip.IsShown);
        test.Advance(1);
        Assert.Equal(test.RectOf("alpha").Center.X, tip.Bounds.Center.X, tolerance: 1);
        test.Window.MoveTo(new Point(700, 500));
        test.Advance(150);
        Assert.Equal(["Shown", "Rejected"], tip.Events);
    }

    [AvaloniaFact]
    public async Task The_pointer_can_travel_to_it_slowly_and_stay_there()
    {
        var tip = new Probe(options => options with { Hover = new((view, offset) => offset > 25 ? WordAt(view, offset) : null), Offset = 15 });
        await using var test = await TestEditor.OpenAsync(Text, tip.AddTo);
        Rect word = test.RectOf("alpha");
        test.Window.MoveTo(word.Center);
        foreach (int up in new[] { 3, 8, 13, 25 })
        {
            test.Window.MoveTo(new Point(word.Center.X + up, word.Top - up));
            test.Advance(250);
        }

        test.Advance(2000);
        Assert.Equal(["Shown"], tip.Events);
        test.Window.MoveTo(new Point(700, 500));
        test.Advance(150);
        Assert.False(tip.IsShown);
    }

    [AvaloniaFact]
    public async Task It_sits_by_the_row_under_the_pointer()
    {
        var tip = new Probe(options => options with { Hover = new((view, _) => new SourceRange(0, view.State.Document.Length)) });
        await using var test = await TestEditor.OpenAsync(Text, tip.AddTo);
        test.Window.MoveTo(test.RectOf("alpha").Center);
        Assert.Equal(test.RectOf("alpha").Top, tip.Bounds.Bottom, tolerance: 0.5);
    }

    [AvaloniaFact]
    public async Task A_late_answer_for_an_earlier_hover_is_dropped_and_a_wanted_one_moves_with_edits()
    {
        List<TaskCompletionSource> answers = [];
        List<string> filled = [];
        var tip = new Probe(options => options with
        {
            Hover = new(async (view, offset, _) =>
            {
                SourceRange range = WordAt(view, offset).Value;
                string word = view.State.Document.Text.GetText(range);
                answers.Add(new());
                await answers[^1].Task;
                return new HoverTarget(range, () => filled.Add(word));
            }),
        });
        await using var test = await TestEditor.OpenAsync(Text, tip.AddTo);
        test.Window.MoveTo(test.RectOf("alpha").Center);
        test.Window.MoveTo(test.RectOf("omega").Center);
        test.Type("edit");
        answers[1].SetResult();
        answers[0].SetResult();
        test.Window.Settle();
        Assert.Equal(["omega"], filled);
        Assert.Equal(test.RangeOf("omega"), tip.Provider.Range);
    }

    [AvaloniaFact]
    public async Task After_Escape_it_stays_closed_until_the_pointer_has_left_the_text()
    {
        var tip = new Probe(options => options with { Hover = Words });
        await using var test = await TestEditor.OpenAsync(Text, tip.AddTo);
        test.Window.MoveTo(test.RectOf("alpha").Center);
        test.Press("Escape");
        test.Window.MoveTo(test.RectOf("alp").Center);
        Assert.False(tip.IsShown);
        test.Window.MoveTo(new Point(700, 500));
        test.Window.MoveTo(test.RectOf("alpha").Center);
        Assert.True(tip.IsShown);
    }

    [AvaloniaFact]
    public async Task When_a_hover_ends_it_returns_to_what_its_rule_wants()
    {
        var tip = new Probe(options => options with
        {
            Hover = Words,
            ShouldShow = (_, _) => true,
            Anchor = view => WordAt(view, view.State.Selection.Head) is { } word ? TextAnchor.Of(view, word) : null,
        });
        await using var test = await TestEditor.OpenAsync(Text.Replace("three", "th‸ree"), tip.AddTo);
        test.Window.MoveTo(test.RectOf("omega").Center);
        Assert.Equal(test.RangeOf("omega"), tip.Provider.Range);
        test.Window.MoveTo(new Point(700, 500));
        test.Advance(150);
        Assert.Equal(test.RangeOf("three"), tip.Provider.Range);
        Assert.Equal(["Shown"], tip.Events);
    }

    private static SourceRange? WordAt(EditorView view, int offset) => System.Text.RegularExpressions.Regex.Matches(view.State.Document.ToString(), @"\w+")
        .Select(match => (SourceRange?)new SourceRange(match.Index, match.Index + match.Length))
        .FirstOrDefault(word => word.Value.Contains(offset));
}
