using System.Buffers.Binary;
using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.VisualTree;
using EditorTooltips.Documents;
using EditorTooltips.Testing;

namespace EditorTooltips.Notes.Tests;

public sealed class RealWindowTests : IDisposable
{
    private const string Before = "# Title\r\n\r\nFirst __line__.\r\n\r\n\r\n\r\nSome words that will be made bold.\r\n* item";

    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;
    private string _display = "";

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [AvaloniaFact]
    public async Task In_an_X11_window_a_drag_a_click_on_Bold_and_a_save_change_only_those_words()
    {
        string[] absent = [.. new[] { "Xvfb", "openbox", "xdotool" }.Where(tool => !Environment.GetEnvironmentVariable("PATH").Split(':').Any(folder => File.Exists(Path.Combine(folder, tool))))];
        Assert.SkipWhen(absent.Length > 0 && Environment.GetEnvironmentVariable("REQUIRE_X11") is null, $"It needs {string.Join(", ", absent)}.");
        string note = Path.Combine(_folder, "note.md");
        File.WriteAllText(note, Before);
        (Rect words, Rect bold) = await FindPlacesAsync(note);

        using var screen = new Child(_folder, "", "Xvfb", "-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp", "-noreset", "-fbdir", _folder);
        _display = $":{await screen.Process.StandardOutput.ReadLineAsync(TestContext.Current.CancellationToken)}";
        using var manager = new Child(_folder, _display, "openbox", "--sm-disable");
        await UntilAsync("the window manager runs", async () => (await XAsync("get_num_desktops")).Length > 0);
        using var notes = new Child(_folder, _display, "dotnet", Child.Notes, note);
        string window = "";
        await UntilAsync("Notes has the focus", async () => (await XAsync($"getwindowname {window = await XAsync("getactivewindow")}")).StartsWith("note.md", StringComparison.Ordinal));
        string Move(double x, double y) => $"mousemove --window {window} {(int)x} {(int)y}";

        // Where the pointer lands tells where the window's own corner is on the screen.
        int[] corner = [.. (await XAsync($"{Move(0, 0)} getmouselocation")).Split(' ')[..2].Select(part => int.Parse(part[2..], null))];
        Task<bool> HasInk(Rect area) => Task.FromResult(ShadesIn(area.Translate(new Vector(corner[0], corner[1]))) > 3);
        await UntilAsync("the text is drawn", () => HasInk(words));
        Assert.False(await HasInk(bold));
        await XAsync($"{Move(words.Left + 1, words.Center.Y)} mousedown 1 {Move(words.Center.X, words.Center.Y)} {Move(words.Right - 1, words.Center.Y)} mouseup 1");
        await UntilAsync("the toolbar is drawn", () => HasInk(bold));
        await XAsync($"{Move(bold.Center.X, bold.Center.Y)} click 1 key ctrl+s");
        await UntilAsync("the file is saved", () => Task.FromResult(File.ReadAllText(note) != Before));

        Assert.Equal(Before.Replace("will be", "**will be**", StringComparison.Ordinal), File.ReadAllText(note));

        // Notes complains there if it cannot reach Avalonia's frame clock.
        notes.Process.Kill();
        Assert.Empty(await notes.Process.StandardError.ReadToEndAsync(TestContext.Current.CancellationToken));
    }

    /// <summary>Asks another process until it says yes. Each round waits for one, so this neither sleeps nor spins.</summary>
    private async Task UntilAsync(string what, Func<Task<bool>> holds)
    {
        for (long limit = Environment.TickCount64 + 90_000; !await holds(); await XAsync("getmouselocation"))
            Assert.True(Environment.TickCount64 < limit, $"It never came to pass that {what}.");
    }

    /// <summary>The same window off screen has the same layout, and can say where things are.</summary>
    private async Task<(Rect Words, Rect Bold)> FindPlacesAsync(string note)
    {
        using RunningNotes notes = await RunningNotes.StartAsync(_folder, note);
        EditorView view = notes.Window.Note.Editor.View;
        int at = Before.IndexOf("will be", StringComparison.Ordinal);
        view.Dispatch(view.State.CreateTransaction().Select(at, at + 7));
        notes.Window.Advance(notes.Clock, 100);
        notes.Window.Advance(notes.Clock, 500);
        Button bold = notes.Window.GetVisualDescendants().OfType<Button>().Single(button => ControlAutomationPeer.CreatePeerForElement(button).GetName() == "Bold");
        return (view.GetRects(new SourceRange(at, at + 7))[0].Translate(notes.Window.BoundsOf(view.Control).Position), notes.Window.BoundsOf(bold));
    }

    private async Task<string> XAsync(string command) => (await Child.RunAsync(_folder, _display, "xdotool", command.Split(' ', StringSplitOptions.RemoveEmptyEntries))).Output.Trim();

    /// <summary>Reads the screen, which Xvfb keeps as an XWD file: a header, 12 bytes for each colour of a map, and then 4 for each pixel.</summary>
    private int ShadesIn(Rect area)
    {
        byte[] dump = File.ReadAllBytes(Path.Combine(_folder, "Xvfb_screen0"));
        int Field(int index) => BinaryPrimitives.ReadInt32BigEndian(dump.AsSpan(4 * index));
        (int start, int stride) = (Field(0) + (12 * Field(19)), Field(12));
        return Enumerable.Range((int)area.Y, (int)area.Height)
            .SelectMany(y => Enumerable.Range((int)area.X, (int)area.Width).Select(x => dump[start + (y * stride) + (4 * x)])).Distinct().Count();
    }
}
