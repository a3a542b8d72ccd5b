using Avalonia.Headless.XUnit;
using Avalonia.Input;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests;

/// <summary>Guards the speed of typing by counting work, which needs no clock.</summary>
public class KeystrokeCostTests
{
    [AvaloniaTheory]
    [InlineData("", "A paragraph with **bold**, `code` and a [link](u) in it.\n\n", 30_000)]
    [InlineData("", "- An item with *some* text\n", 10_000)]
    [InlineData("|a|b|\n|-|-|\n", "| row | *cell* |\n", 1000)]
    [InlineData("~~~\n", "Inside a fence that is never closed.\n\n", 30_000)]
    public async Task A_key_in_a_long_document_parses_lays_out_and_allocates_little(string head, string unit, int count)
    {
        string half = string.Concat(Enumerable.Repeat(unit, count / 2));
        await using TestEditor test = await TestEditor.OpenAsync($"{head}{half}{unit.Insert(4, "‸")}{half}", editor => editor.UseKit());
        test.Type("warm");
        int layouts = 0;
        test.View.LayoutChanged += (_, _) => layouts++;

        List<long> allocations = [];
        for (int key = 0; key < 9; key++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            test.View.Control.RaiseEvent(new TextInputEventArgs { RoutedEvent = InputElement.TextInputEvent, Text = "x" });
            test.Window.Settle();
            allocations.Add(GC.GetAllocatedBytesForCurrentThread() - before);
            Assert.InRange(test.View.State.Document.CharactersParsed, 1, 10_000);
        }

        Assert.Equal(9, layouts);
        Assert.InRange(allocations.Order().ElementAt(4), 1, 300_000);
    }
}
