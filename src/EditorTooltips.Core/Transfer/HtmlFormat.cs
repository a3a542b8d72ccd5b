using System.Globalization;
using System.Text;
using Avalonia.Input;

namespace EditorTooltips;

/// <summary>How each system names and encodes HTML on its clipboard.</summary>
internal static class HtmlFormat
{
    private const string Windows = "HTML Format";
    private const string MacOS = "public.html";
    private const string Others = "text/html";

    public static bool Is(DataFormat format) =>
        format is { Kind: DataFormatKind.Platform, Identifier: Windows or MacOS or Others };

    public static void Add(DataTransferItem item, string html)
    {
        string format = OperatingSystem.IsWindows() ? Windows : OperatingSystem.IsMacOS() ? MacOS : Others;
        string body = OperatingSystem.IsWindows() ? WithWindowsHeader(html) : $"<meta charset=\"utf-8\">{html}";
        item.Set(DataFormat.CreateBytesPlatformFormat(format), Encoding.UTF8.GetBytes(body));
    }

    /// <summary>The HTML in what a platform hands over, which is bytes or a string.</summary>
    public static string? Decode(object? raw)
    {
        string? html = (raw is byte[] bytes ? EncodingOf(bytes).GetString(bytes) : raw as string)?.TrimStart('\uFEFF');

        // Windows rounds the buffer up, and what follows the terminator is left over from something else.
        if (html is not null && html.StartsWith("Version:", StringComparison.Ordinal))
        {
            html = html.Split('\0', 2)[0];
            int start = html.IndexOf('<', StringComparison.Ordinal);
            html = start < 0 ? "" : html[start..];
        }

        return html?.TrimEnd('\0') is { Length: > 0 } found ? found : null;
    }

    /// <summary>Firefox gives UTF-16, with or without a byte order mark.</summary>
    private static Encoding EncodingOf(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    };

    /// <summary>Windows wants the byte offsets of the page and of the fragment in front of it.</summary>
    private static string WithWindowsHeader(string html)
    {
        const string open = "<html><body><!--StartFragment-->";
        const string close = "<!--EndFragment--></body></html>";
        int page = Header(0, 0, 0).Length;
        int fragment = page + open.Length;
        return Header(page, fragment, fragment + Encoding.UTF8.GetByteCount(html)) + open + html + close;

        static string Header(int page, int start, int end) => string.Create(
            CultureInfo.InvariantCulture,
            $"Version:0.9\r\nStartHTML:{page:D10}\r\nEndHTML:{end + close.Length:D10}\r\nStartFragment:{start:D10}\r\nEndFragment:{end:D10}\r\n");
    }
}
