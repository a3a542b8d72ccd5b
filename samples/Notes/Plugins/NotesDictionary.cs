using System.Globalization;
using EditorTooltips.Plugins.Spelling;

namespace Notes;

/// <summary>The dictionary that Notes checks with, which knows the words that were added in earlier runs.</summary>
internal sealed class NotesDictionary
{
    /// <param name="data">Has the added words.</param>
    /// <param name="path">The <c>.dic</c> file, or null if there is none.</param>
    public NotesDictionary(DataFolder data, string? path)
    {
        Words = path is null ? null : new SpellingDictionary(path) { AddedWords = AddedWords.Load(data) };
        Words?.WordAdded += (_, word) => AddedWords.Add(data, word);
    }

    public SpellingDictionary? Words { get; }

    public static NotesDictionary OfSystem(DataFolder data) => new(data, SpellingDictionary.FindInstalled(CultureInfo.CurrentCulture));
}
