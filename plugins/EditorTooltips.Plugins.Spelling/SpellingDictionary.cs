using System.Collections.Immutable;
using System.Globalization;
using System.Text;
using EditorTooltips.Hosting;
using WeCantSpell.Hunspell;

namespace EditorTooltips.Plugins.Spelling;

/// <summary>
/// A Hunspell dictionary, and the words that its user has added. Editors can share one. It is read when first needed,
/// off the UI thread.
/// </summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1711", Justification = "It is a dictionary in the older sense.")]
public sealed class SpellingDictionary
{
    private readonly Lazy<WordList> _words;
    private ImmutableSortedSet<string> _added = ImmutableSortedSet.Create<string>(StringComparer.Ordinal);

    /// <param name="path">A <c>.dic</c> file, with its <c>.aff</c> file beside it.</param>
    /// <exception cref="FileNotFoundException">One of the two is missing.</exception>
    public SpellingDictionary(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (MissingFileOf(path) is { } missing)
            throw new FileNotFoundException(
                $"A Hunspell dictionary is a .dic file and an .aff file, and {missing} is missing.", missing);

        Path = System.IO.Path.GetFullPath(path);
        _words = new Lazy<WordList>(Load);
    }

    /// <summary>
    /// Raised by <see cref="Add"/> for a new word. Store <see cref="AddedWords"/> from here to keep them.
    /// </summary>
    public event EventHandler<string>? WordAdded;

    /// <summary>The <c>.dic</c> file.</summary>
    public string Path { get; }

    /// <summary>The user's words, in order. Default: none.</summary>
    public IReadOnlyCollection<string> AddedWords
    {
        get => _added;
        init => _added = _added.Union(value.Select(Plain));
    }

    /// <summary>The path of the system's dictionary for a language, or null. Windows has none of its own.</summary>
    /// <param name="culture">
    /// Without one for its region, another of its language will do. The invariant culture counts as English.
    /// </param>
    /// <param name="folders">
    /// Where to look. Default: those in <c>DICPATH</c>, then the usual ones of Linux and macOS.
    /// </param>
    public static string? FindInstalled(CultureInfo culture, IEnumerable<string>? folders = null)
    {
        ArgumentNullException.ThrowIfNull(culture);
        string name = culture.Name.Length == 0 ? "en_US" : culture.Name.Replace('-', '_');
        string language = name.Split('_')[0];
        string[] installed = [.. (folders ?? UsualFolders()).SelectMany(DictionariesIn)];
        string NameOf(string path) => System.IO.Path.GetFileNameWithoutExtension(path);
        return Array.Find(installed, path => NameOf(path) == name)
            ?? Array.Find(installed, path => NameOf(path).Split('_')[0] == language);
    }

    /// <summary>
    /// Accepts a word from now on, in every editor that uses this dictionary. Call it on the UI thread.
    /// </summary>
    /// <exception cref="AggregateException">
    /// Handlers of <see cref="WordAdded"/> threw. All have heard, and the word is added.
    /// </exception>
    public void Add(string word)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(word);
        if (!ImmutableInterlocked.Update(ref _added, added => added.Add(Plain(word))))
            return;

        List<Exception> errors = [];
        Listeners.Raise(WordAdded, this, word, errors.Add);
        if (errors.Count > 0)
            throw new AggregateException(errors);
    }

    /// <summary>An added word counts at the start of a sentence too.</summary>
    internal bool IsAdded(string word) =>
        _added.Contains(Plain(word)) || _added.Contains(char.ToLowerInvariant(word[0]) + Plain(word)[1..]);

    internal bool Knows(string word) => IsAdded(word) || _words.Value.Check(Plain(word));

    /// <summary>The corrections keep the kind of apostrophe that the word has.</summary>
    internal string[] Correct(string word, int most, CancellationToken cancellation) =>
    [
        .. _words.Value.Suggest(Plain(word), cancellation).Take(most)
            .Select(correction => word.Contains('’', StringComparison.Ordinal) ? correction.Replace('\'', '’') : correction),
    ];

    private static string Plain(string word) => word.Replace('’', '\'');

    private static string? MissingFileOf(string path) =>
        Array.Find([path, System.IO.Path.ChangeExtension(path, ".aff")], file => !File.Exists(file));

    private static IEnumerable<string> DictionariesIn(string folder) => !Directory.Exists(folder) ? []
        : Directory.GetFiles(folder, "*.dic", new EnumerationOptions())
            .Where(path => MissingFileOf(path) is null).Order(StringComparer.Ordinal);

    private static string[] UsualFolders()
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return
        [
            .. Environment.GetEnvironmentVariable("DICPATH")?.Split(System.IO.Path.PathSeparator) ?? [],
            $"{home}/.local/share/hunspell", "/usr/local/share/hunspell", "/usr/share/hunspell", "/usr/share/myspell",
            $"{home}/Library/Spelling", "/Library/Spelling",
        ];
    }

    private WordList Load()
    {
        // Many dictionaries are in a legacy code page, and Hunspell asks the process for it by name.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        WordList words = WordList.CreateFromFiles(Path);
        return words.IsEmpty ? throw new InvalidDataException($"The dictionary {Path} holds no words.") : words;
    }
}
