using System.Runtime.InteropServices;
using System.Text;

namespace EditorTooltips.Testing;

/// <summary>The libraries behind the <c>cmark-gfm</c> command, called in process: a process for each text is far too slow.</summary>
internal sealed class CmarkLibrary
{
    private const int AllowRawHtml = 1 << 17;
    private const int ReadFootnotes = 1 << 13;

    private readonly Lock _gate = new();
    private readonly nint[] _extensions;
    private readonly NewParser _newParser;
    private readonly Attach _attach;
    private readonly Feed _feed;
    private readonly Get _finish;
    private readonly Get _extensionsOf;
    private readonly RenderHtml _renderHtml;
    private readonly Free _freeNode;
    private readonly Free _freeParser;

    private CmarkLibrary(nint core, nint extensions)
    {
        _newParser = Export<NewParser>(core, "cmark_parser_new");
        _attach = Export<Attach>(core, "cmark_parser_attach_syntax_extension");
        _feed = Export<Feed>(core, "cmark_parser_feed");
        _finish = Export<Get>(core, "cmark_parser_finish");
        _extensionsOf = Export<Get>(core, "cmark_parser_get_syntax_extensions");
        _renderHtml = Export<RenderHtml>(core, "cmark_render_html");
        _freeNode = Export<Free>(core, "cmark_node_free");
        _freeParser = Export<Free>(core, "cmark_parser_free");

        Export<Register>(extensions, "cmark_gfm_core_extensions_ensure_registered")();
        Find find = Export<Find>(core, "cmark_find_syntax_extension");
        _extensions = [find("table"), find("strikethrough"), find("autolink"), find("tasklist")];
    }

    private delegate void Register();

    private delegate nint Find([MarshalAs(UnmanagedType.LPUTF8Str)] string name);

    private delegate nint NewParser(int options);

    private delegate int Attach(nint parser, nint extension);

    private delegate void Feed(nint parser, byte[] text, nint length);

    private delegate nint Get(nint parser);

    [return: MarshalAs(UnmanagedType.LPUTF8Str)]
    private delegate string RenderHtml(nint document, int options, nint extensions);

    private delegate void Free(nint memory);

    public static CmarkLibrary? TryLoad()
    {
        if (PathOf("libcmark-gfm.so*") is not { } core || PathOf("libcmark-gfm-extensions.so*") is not { } extensions)
            return null;
        return new CmarkLibrary(NativeLibrary.Load(core), NativeLibrary.Load(extensions));
    }

    public string Render(string markdown, bool footnotes)
    {
        int options = AllowRawHtml | (footnotes ? ReadFootnotes : 0);
        byte[] text = Encoding.UTF8.GetBytes(markdown);

        // While it parses, the library keeps its extensions' special characters in a global table.
        lock (_gate)
        {
            nint parser = _newParser(options);
            foreach (nint extension in _extensions)
                _attach(parser, extension);
            _feed(parser, text, text.Length);
            nint document = _finish(parser);
            string html = _renderHtml(document, options, _extensionsOf(parser));
            _freeNode(document);
            _freeParser(parser);
            return html;
        }
    }

    /// <summary>The file's name holds its version, so it has to be looked for.</summary>
    private static string? PathOf(string pattern)
    {
        if (!OperatingSystem.IsLinux())
            return null;
        string[] folders = [.. Directory.GetDirectories("/usr/lib", "*-linux-gnu*"), "/usr/lib", "/usr/lib64"];
        return folders.Where(Directory.Exists).SelectMany(folder => Directory.GetFiles(folder, pattern)).FirstOrDefault();
    }

    private static T Export<T>(nint library, string name) =>
        Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(library, name));
}
