using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Layout;
using EditorTooltips.Documents;

namespace Notes;

/// <summary>The word count, the encoding, which is also the menu to choose another, and the line ending.</summary>
internal sealed class StatusBar : DockPanel
{
    private readonly OpenNote _note;
    private readonly TextBlock _words = Field();
    private readonly TextBlock _encoding = Field();
    private readonly TextBlock _ending = Field();
    private readonly Button _reopen;

    public StatusBar(OpenNote note, FileCommands files, TimeProvider time)
    {
        _note = note;
        _reopen = new Button { Content = _encoding, Padding = new Thickness(8, 4), Margin = new Thickness(8, 1), [DockProperty] = Dock.Right };

        // The File menu offers the same to the keyboard, and the focus stays in the text.
        _reopen.Focusable = false;
        _reopen.Click += (_, _) => new MenuFlyout { ItemsSource = ReopenItems(files) }.ShowAt(_reopen);
        ToolTip.SetTip(_reopen, "Reopen in another encoding");
        AutomationProperties.SetHelpText(_reopen, "Reopen in another encoding");
        SetDock(_ending, Dock.Right);
        Children.AddRange([_ending, _reopen, _words]);
        Margin = new Thickness(14, 0);

        var count = new Throttle(time, TimeSpan.FromMilliseconds(400), CountAsync);
        DetachedFromVisualTree += (_, _) => count.Stop();
        note.Replaced += editor => _ = CountAsync();
        note.Changed += () =>
        {
            ShowEncoding();
            count.Ask();
        };
    }

    public static MenuItem[] ReopenItems(FileCommands files) => [.. Encodings.Offered.Select(offered =>
    {
        var item = new MenuItem { Header = new TextBlock { Text = offered.Name } };
        item.Click += (_, _) => _ = files.ReopenAsync(Encodings.Find(offered.CodePage)!);
        return item;
    })];

    private static TextBlock Field() => new() { Classes = { "muted" }, VerticalAlignment = VerticalAlignment.Center };

    private static string EndingsOf(string text)
    {
        int pairs = text.AsSpan().Count("\r\n");
        return (text.AsSpan().Count('\n') > pairs, pairs > 0, text.AsSpan().Count('\r') > pairs) switch
        {
            (_, false, false) => "LF",
            (false, true, false) => "CRLF",
            (false, false, true) => "CR",
            _ => "Mixed endings",
        };
    }

    private void ShowEncoding() => _encoding.Text = _note.File is not { } file ? "UTF-8"
        : Encodings.NameOf(file.Encoding) + (file.IsEncodingGuessed ? " (a guess)" : file.HasByteOrderMark ? " with BOM" : "");

    private async Task CountAsync()
    {
        TextSnapshot snapshot = _note.Text;
        (int words, string endings) = await Task.Run(() => snapshot.ToString() is var text ? (WordCount.Of(text), EndingsOf(text)) : default);
        (_words.Text, _ending.Text) = (words == 1 ? "1 word" : $"{words:N0} words", endings);
    }
}
