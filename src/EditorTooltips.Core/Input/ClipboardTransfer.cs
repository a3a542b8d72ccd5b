using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Input.Platform;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Copy, cut and paste.</summary>
internal static partial class ClipboardTransfer
{
    /// <summary>Rendering more than this many characters would make a copy hang, and nobody pastes that much as rich text.</summary>
    private const int LongestHtmlSource = 1024 * 1024;

    public static bool Copy(EditorView view, bool cut) => Start(view, "copying", async clipboard =>
    {
        EditorState state = view.State;
        SourceRange range = state.Selection.Range;
        string markdown = view.GetSelectedMarkdown();
        var item = DataTransferItem.CreateText(markdown);
        if (markdown.Length <= LongestHtmlSource)
            AddHtml(item, state.Document.ToHtml(range));

        var transfer = new DataTransfer();
        transfer.Add(item);
        await clipboard.SetDataAsync(transfer);
        if (cut && view.IsEditable && view.State.Document == state.Document && view.State.Selection == state.Selection)
            view.Dispatch(view.Type(""));
    });

    public static bool Paste(EditorView view) => Start(view, "pasting", async clipboard =>
    {
        if (await clipboard.TryGetTextAsync() is not { Length: > 0 } pasted || !view.IsEditable)
            return;

        string text = WithLineEndings(pasted, view.State.Document.LineEnding);
        if (!view.Plugins.Handle(props => props.HandlePaste, text))
            view.Dispatch(view.Type(text));
    });

    /// <summary>Unlike <see cref="string.ReplaceLineEndings(string)"/>, leaves form feeds and Unicode's separators alone, as Markdown does.</summary>
    public static string WithLineEndings(string text, string ending) => LineEnding().Replace(text, ending);

    [GeneratedRegex(@"\r\n?|\n")]
    private static partial Regex LineEnding();

    private static bool Start(EditorView view, string activity, Func<IClipboard, Task> transfer)
    {
        if (TopLevel.GetTopLevel(view.Control)?.Clipboard is not { } clipboard)
            return false;

        _ = RunAsync();
        return true;

        async Task RunAsync()
        {
            try
            {
                await transfer(clipboard);
            }
            catch (Exception error)
            {
                view.Report("The clipboard", activity, error);
            }
        }
    }

    private static void AddHtml(DataTransferItem item, string html)
    {
        string format = OperatingSystem.IsWindows() ? "HTML Format" : OperatingSystem.IsMacOS() ? "public.html" : "text/html";
        string body = OperatingSystem.IsWindows() ? WithWindowsHeader(html) : $"<meta charset=\"utf-8\">{html}";
        item.Set(DataFormat.CreateBytesPlatformFormat(format), Encoding.UTF8.GetBytes(body));
    }

    /// <summary>Windows wants the byte offsets of the page and of the fragment in front of it.</summary>
    private static string WithWindowsHeader(string html)
    {
        const string open = "<html><body><!--StartFragment-->";
        const string close = "<!--EndFragment--></body></html>";
        static string Header(int page, int start, int end) => string.Create(
            CultureInfo.InvariantCulture, $"Version:0.9\r\nStartHTML:{page:D10}\r\nEndHTML:{end + close.Length:D10}\r\nStartFragment:{start:D10}\r\nEndFragment:{end:D10}\r\n");

        int page = Header(0, 0, 0).Length;
        return Header(page, page + open.Length, page + open.Length + Encoding.UTF8.GetByteCount(html)) + open + html + close;
    }
}
