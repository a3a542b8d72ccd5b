using System.Collections.Concurrent;
using TextMateSharp.Grammars;
using TextMateSharp.Registry;

namespace EditorTooltips.Plugins.CodeHighlight;

/// <summary>A line's coloured stretches, counted from its start, and the grammar's state after it.</summary>
internal sealed record ColouredLine((int From, int To, TextStyle Style)[] Spans, IStateStack? After);

/// <summary>Reads lines by their grammars, and remembers each by its text and the state before it, so that an edit costs the lines that it changes.</summary>
internal sealed class Tokenizer
{
    private const int LongestLine = 1000;
    private const int MostRemembered = 20_000;
    private static readonly TimeSpan LongestRead = TimeSpan.FromSeconds(2);

    private readonly ConcurrentDictionary<Place, ColouredLine> _lines = [];
    private readonly ConcurrentDictionary<string, IGrammar?> _grammars = [];
    private readonly Lazy<(RegistryOptions Languages, Registry Grammars)> _library = new(() =>
    {
        var languages = new RegistryOptions(ThemeName.Light);
        return (languages, new Registry(languages));
    });

    /// <summary>Grammars are not safe for two threads.</summary>
    private readonly Lock _reading = new();

    public bool IsUnknown(string language) => _grammars.TryGetValue(language, out IGrammar? grammar) && grammar is null;

    public ColouredLine? Recall(string language, string text, IStateStack? before) => _lines.GetValueOrDefault(new Place(language, text, before));

    /// <summary>Reads a line only if that needs neither a wait nor a grammar to load.</summary>
    public ColouredLine? ReadIfReady(string language, string text, IStateStack? before)
    {
        if (!_grammars.ContainsKey(language) || !_reading.TryEnter())
            return null;

        try
        {
            return Read(language, text, before);
        }
        finally
        {
            _reading.Exit();
        }
    }

    public ColouredLine Read(string language, string text, IStateStack? before)
    {
        lock (_reading)
        {
            if (_lines.Count > MostRemembered)
                _lines.Clear();
            return _lines.GetOrAdd(new Place(language, text, before), Tokenize);
        }
    }

    /// <summary>Leaves a language plain from now on.</summary>
    public void GiveUp(string language) => _grammars[language] = null;

    private ColouredLine Tokenize(Place place)
    {
        if (_grammars.GetOrAdd(place.Language, Load) is not { } grammar || place.Text.Length > LongestLine)
            return new ColouredLine([], place.Before);

        ITokenizeLineResult result = grammar.TokenizeLine(place.Text, place.Before, LongestRead);
        List<(int, int, TextStyle)> spans = [];
        foreach (IToken token in result.Tokens)
        {
            if (Scopes.StyleOf(token.Scopes) is { } style)
                spans.Add((token.StartIndex, Math.Min(token.EndIndex, place.Text.Length), style));
        }

        return new ColouredLine([.. spans], result.RuleStack);
    }

    private IGrammar? Load(string name)
    {
        (RegistryOptions languages, Registry grammars) = _library.Value;
        List<Language> all = languages.GetAvailableLanguages();
        bool Lists(List<string>? names, string wanted) => names?.Contains(wanted, StringComparer.OrdinalIgnoreCase) == true;
        Language? language = all.Find(known => Lists([known.Id], name) || Lists(known.Aliases, name)) ?? all.Find(known => Lists(known.Extensions, $".{name}"));
        return language is null ? null : grammars.LoadGrammar(languages.GetScopeByLanguageId(language.Id));
    }

    private readonly record struct Place(string Language, string Text, IStateStack? Before)
    {
        // A state compares by value, but does not hash by it.
        public override int GetHashCode() => HashCode.Combine(Language, Text, Before?.Depth);
    }
}
