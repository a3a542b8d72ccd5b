using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.VisualTree;
using EditorTooltips.Floating;
using EditorTooltips.Testing;

namespace EditorTooltips.Notes.Tests;

public sealed class RehearsalTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [AvaloniaFact]
    public async Task The_rehearsal_shows_its_toolbar_to_nobody_and_leaves_the_note_and_the_focus_alone()
    {
        using RunningNotes notes = await RunningNotes.StartWithTextAsync(_folder, "Mine");
        int timesLeft = 0;
        notes.Window.Note.Editor.View.Control.LostFocus += (_, _) => timesLeft++;
        List<bool> toolbarsHidden = [];
        notes.Window.LayoutUpdated += (_, _) => toolbarsHidden.AddRange(notes.Window.GetVisualDescendants().OfType<FloatingSurface>()
            .Select(surface => surface.GetVisualAncestors().Any(ancestor => ancestor is Control { Opacity: 0, IsHitTestVisible: false, IsEnabled: false })));

        await FinishAsync(notes, notes.RehearseAsync());

        Assert.Equal([true], toolbarsHidden.Distinct());
        Assert.Equal(("Mine", false, 0), (notes.Text, notes.Window.Note.IsDirty, timesLeft));
        Assert.Null(notes.Window.Stage.Child);
    }

    [AvaloniaFact]
    public async Task Keys_in_the_middle_of_the_rehearsal_reach_the_note_and_its_open_menu()
    {
        using RunningNotes notes = await RunningNotes.StartWithTextAsync(_folder, "");
        Task rehearsal = notes.RehearseAsync();
        await notes.Window.UntilAsync(() => notes.Window.Stage.Child is not null);

        notes.Window.Type("/quote");
        await FinishAsync(notes, rehearsal);
        notes.Window.Press("Enter");
        notes.Window.Type("Mine");

        Assert.Equal("> Mine", notes.Text);
    }

    [AvaloniaFact]
    public async Task A_screen_reader_finds_no_more_during_the_rehearsal_than_before_it()
    {
        using RunningNotes notes = await RunningNotes.StartWithTextAsync(_folder, "Mine");
        AutomationPeer window = ControlAutomationPeer.CreatePeerForElement(notes.Window);
        HashSet<AutomationPeer> before = [.. Exposed(window)];
        List<string> added = [];
        notes.Window.LayoutUpdated += (_, _) => added.AddRange(Exposed(window).Except(before).Select(peer => peer.GetClassName()));

        await FinishAsync(notes, notes.RehearseAsync());

        Assert.Contains(before, peer => peer.GetAutomationControlType() == AutomationControlType.Edit);
        Assert.Empty(added.Distinct());
    }

    private static IEnumerable<AutomationPeer> Exposed(AutomationPeer peer) =>
        peer.GetChildren().SelectMany(child => Exposed(child).Prepend(child));

    private static async Task FinishAsync(RunningNotes notes, Task rehearsal)
    {
        await notes.Window.UntilAsync(() =>
        {
            notes.Clock.Advance(TimeSpan.FromMilliseconds(100));
            return rehearsal.IsCompleted;
        });
        await rehearsal;
    }
}
