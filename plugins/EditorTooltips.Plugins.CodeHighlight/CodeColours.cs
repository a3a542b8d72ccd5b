using Avalonia.Threading;
using EditorTooltips.Documents;
using TextMateSharp.Grammars;

namespace EditorTooltips.Plugins.CodeHighlight;

/// <summary>Colours the code in sight from what the tokenizer remembers, and has the rest read in the background.</summary>
internal sealed class CodeColours
{
    private const int MostLines = 1000;

    private readonly Tokenizer _tokenizer = new();
    private readonly Dictionary<SyntaxNode, BlockWalk> _walks = [];
    private MarkdownDocument? _document;
    private bool _mayReadNow;
    private bool _isReading;
    private volatile bool _isStopped;

    public void Stop() => _isStopped = true;

    public void Decorate(LineDecorations line)
    {
        if (line.Line.Block is not { Info: { Length: > 0 } language } block || block.Type != Nodes.CodeBlock || _tokenizer.IsUnknown(language)
            || block.Content.IsEmpty || !block.Content.Contains(line.Line.ContentStart))
        {
            return;
        }

        if (_document != line.Document)
        {
            // One line, the one being typed in, is read at once, or it would flash plain at each key.
            (_document, _mayReadNow) = (line.Document, true);
            _walks.Clear();
        }

        if (!_walks.TryGetValue(block, out BlockWalk? walk))
            _walks[block] = walk = new BlockWalk(line.Document, block.Content);

        while (walk.Next <= line.Range.From && walk.NextText is { } text)
        {
            if ((_tokenizer.Recall(language, text, walk.State) ?? ReadNow(language, text, walk.State)) is not { } coloured)
            {
                ReadRest(line.View, language, walk.Fork());
                return;
            }

            walk.Advance(coloured);
        }

        int start = line.Line.ContentStart;
        foreach ((int from, int to, TextStyle style) in walk.Lines.GetValueOrDefault(line.Range.From)?.Spans ?? [])
            line.Style(new SourceRange(start + from, start + to), style);
    }

    private ColouredLine? ReadNow(string language, string text, IStateStack? before) =>
        Interlocked.Exchange(ref _mayReadNow, false) ? _tokenizer.ReadIfReady(language, text, before) : null;

    /// <summary>One block at a time: the redraw that follows finds the next.</summary>
    private void ReadRest(EditorView view, string language, BlockWalk walk)
    {
        if (_isReading)
            return;

        _isReading = true;
        Dispatcher dispatcher = Dispatcher.UIThread;
        _ = Task.Run(() =>
        {
            while (!_isStopped && walk.NextText is { } text)
                walk.Advance(_tokenizer.Read(language, text, walk.State));
        }).ContinueWith(read => dispatcher.Post(() => Finish(view, language, read.Exception?.InnerException)), TaskScheduler.Default);
    }

    private void Finish(EditorView view, string language, Exception? failure)
    {
        _isReading = false;
        if (_isStopped)
            return;

        if (failure is not null)
        {
            _tokenizer.GiveUp(language);
            view.Report("Code colours", $"reading {language}", failure);
        }

        view.InvalidateDecorations();
    }

    /// <summary>Goes down the lines of one block, in one version of the document.</summary>
    private sealed class BlockWalk(MarkdownDocument document, SourceRange content)
    {
        private int _count;

        public Dictionary<int, ColouredLine> Lines { get; } = [];

        public int Next { get; private set; } = content.From;

        public IStateStack? State { get; private set; }

        public string? NextText => Next < content.To && _count < MostLines && document.LineAt(Next) is var line ? document.GetText(line.ContentStart, line.Range.To) : null;

        public BlockWalk Fork() => new(document, content) { Next = Next, State = State, _count = _count };

        public void Advance(ColouredLine coloured)
        {
            Lines[Next] = coloured;
            int end = document.Text.LineAt(Next).To;
            bool isCrLf = end + 1 < document.Length && document.Text[end] == '\r' && document.Text[end + 1] == '\n';
            (Next, State, _count) = (end + (isCrLf ? 2 : 1), coloured.After, _count + 1);
        }
    }
}
