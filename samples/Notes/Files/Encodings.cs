using System.Text;

namespace Notes;

/// <summary>The encodings that a file can be opened in again.</summary>
internal static class Encodings
{
    public static IReadOnlyList<(int CodePage, string Name)> Offered { get; } =
    [
        (65001, "UTF-8"), (1200, "UTF-16 LE"), (1201, "UTF-16 BE"), (1252, "Windows-1252"), (1250, "Windows-1250"), (1251, "Windows-1251"),
        (1253, "Windows-1253"), (1254, "Windows-1254"), (1255, "Windows-1255"), (1256, "Windows-1256"), (10000, "Mac Roman"), (437, "DOS 437"),
        (20866, "KOI8-R"), (932, "Shift_JIS"), (51932, "EUC-JP"), (54936, "GB18030"), (950, "Big5"), (949, "EUC-KR"),
    ];

    public static Encoding? Find(int codePage) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Array.Find(Encoding.GetEncodings(), known => known.CodePage == codePage)?.GetEncoding();

    public static string NameOf(Encoding encoding) => Offered.FirstOrDefault(known => known.CodePage == encoding.CodePage).Name ?? encoding.WebName;
}
