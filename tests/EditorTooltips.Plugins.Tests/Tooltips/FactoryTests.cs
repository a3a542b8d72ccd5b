using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Tooltips;

public sealed class FactoryTests
{
    [Fact]
    public void A_plugin_is_named_after_its_id_and_comes_apart()
    {
        TooltipPlugin tooltip = TooltipFactory.Create("note");
        (SliceKey<PluginSpec> spec, IEditorPlugin plugin) = tooltip;
        Assert.Equal(("note_TOOLTIP_SPEC", "note_TOOLTIP", "Tooltip<note>"), (spec.Name, tooltip.PluginKey.Name, plugin.Meta.Name));
        Assert.Equal("id", Assert.Throws<ArgumentException>(() => TooltipFactory.Create(" ")).ParamName);
    }

    [AvaloniaFact]
    public async Task A_repeated_id_is_refused_by_name()
    {
        await using Editor editor = Editor.Make().Use(TooltipFactory.Create("twice"), TooltipFactory.Create("twice"));
        Assert.Contains("already has a tooltip with the id 'twice'", (await Assert.ThrowsAsync<PluginException>(() => editor.CreateAsync())).ToString());
    }

    [AvaloniaFact]
    public async Task The_typed_form_reads_its_state()
    {
        TooltipPlugin<int> tooltip = TooltipFactory.Create<int>("edits");
        var spec = new PluginSpec { State = new StateField<int>(_ => 0, (transaction, count, _) => count + (transaction.ChangesText ? 1 : 0)) };
        await using var test = await TestEditor.OpenAsync("", editor => editor.Use(tooltip).Configure(ctx => ctx.Set(tooltip.Key, spec)));
        test.Type("abc");
        Assert.Equal(3, tooltip.PluginKey.GetState(test.View.State));
    }

    [AvaloniaFact]
    public async Task A_tooltip_joins_and_leaves_a_live_editor()
    {
        await using var test = await TestEditor.OpenAsync("«word»");
        var text = new TextBlock { Text = "Hello" };
        TooltipPlugin tooltip = TooltipFactory.Create("late");
        test.Editor.Use(tooltip).Configure(ctx => ctx.Set(tooltip.Key, new PluginSpec { View = _ => new TooltipProvider(new() { Content = text }) }));
        test.Advance(400);
        Assert.True(text.IsDrawn());
        Assert.True(test.Window.BoundsOf(text).Intersects(new Rect(test.Window.ClientSize)));
        await test.Editor.RemoveAsync(tooltip);
        Assert.Null(text.Parent);
    }
}
