using BenchmarkDotNet.Attributes;
using EditorTooltips.Documents;

namespace EditorTooltips.Benchmarks;

/// <summary>On a document of 1 MB.</summary>
[MemoryDiagnoser]
public class ParserBenchmarks
{
    private string _source;
    private MarkdownDocument _document;

    [GlobalSetup]
    public void Prepare() => _document = MarkdownDocument.Parse(_source = SampleDocument.Make(1 << 20), Schema.Gfm);

    [Benchmark]
    public SourceLine ParseBlocks() => MarkdownDocument.Parse(_source, Schema.Gfm).LineAt(_source.Length);

    [Benchmark]
    public int EditAndReadTheNodesThere()
    {
        int middle = _source.Length / 2;
        return _document.Apply(new ChangeSet(new TextEdit(middle, middle, "x"))).NodesAt(middle).Count;
    }
}
