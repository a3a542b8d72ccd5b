using System.Text.RegularExpressions;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Input.Platform;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>Copy, cut and paste.</summary>
internal static partial class ClipboardTransfer
{
    /// <summary>
    /// Rendering more than this many characters would make a copy hang, and nobody pastes that much as rich text.
    /// </summary>
    private const int LongestHtmlSource = 1024 * 1024;

    public static bool Copy(EditorView view, bool cut) => Start(view, "copying", async clipboard =>
    {
        EditorState state = view.State;
        SourceRange range = state.Selection.Range;
        string markdown = view.GetSelectedMarkdown();
        var item = DataTransferItem.CreateText(markdown);
        item.Set(TransferReader.MarkdownFlag, "1");
        if (IsLiteral(state.Document, range, markdown))
            item.Set(TransferReader.LiteralFlag, "1");
        if (markdown.Length <= LongestHtmlSource)
            HtmlFormat.Add(item, state.Document.ToHtml(range));

        var transfer = new DataTransfer();
        transfer.Add(item);
        await clipboard.SetDataAsync(transfer);
        if (cut && view.IsEditable && view.State.Document == state.Document && view.State.Selection == state.Selection)
            view.Dispatch(view.Type(""));
    });

    public static bool Paste(EditorView view, bool onlyText) => Start(view, "pasting", async clipboard =>
    {
        using IAsyncDataTransfer? data = await clipboard.TryGetDataAsync();
        if (data is null)
            return;

        bool isLiteral = onlyText || (view.Options.IsRich && data.Contains(TransferReader.LiteralFlag));
        TransferContent content = await TransferReader.ReadAsync(data, view.State.Document.LineEnding, isLiteral);
        if (view.IsEditable && !view.Plugins.Handle(HandlerOf, content) && content.Text is { } text)
            view.Dispatch(view.Type(text));
    });

    /// <summary>
    /// Unlike <see cref="string.ReplaceLineEndings(string)"/>, leaves form feeds and Unicode's separators alone, as
    /// Markdown does.
    /// </summary>
    public static string WithLineEndings(string text, string ending) => LineEnding().Replace(text, ending);

    [GeneratedRegex(@"\r\n?|\n")]
    private static partial Regex LineEnding();

    /// <summary>
    /// Whether a copy is text from within one block of code or HTML. A picture's tag has to stay Markdown.
    /// </summary>
    private static bool IsLiteral(MarkdownDocument document, SourceRange range, string copied)
    {
        if (document.LineAt(range.From).Block is not { } block || !block.Content.Contains(range))
            return false;
        if (block.Type == Nodes.HtmlBlock)
            return range != block.Range && !copied.Contains("<img", StringComparison.OrdinalIgnoreCase);
        bool isText = block.Type == Nodes.Paragraph || block.Type == Nodes.Heading || block.Type == Nodes.Table;
        return block.Type == Nodes.CodeBlock || (!isText && range != block.Range);
    }

    /// <summary>Each plugin is asked with both props before the next is asked with either.</summary>
    private static Func<EditorView, TransferContent, bool> HandlerOf(EditorProps props) => (view, content) =>
        props.HandleClipboard?.Invoke(view, content) == true
            || (content.Text is { } text && props.HandlePaste?.Invoke(view, text) == true);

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
}
