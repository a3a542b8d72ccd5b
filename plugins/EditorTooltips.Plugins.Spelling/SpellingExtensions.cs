using EditorTooltips.Plugins.Spelling;

namespace EditorTooltips;

/// <summary>Adds spell checking.</summary>
public static class SpellingExtensions
{
    /// <summary>
    /// Underlines the words in sight that a dictionary lacks, and offers corrections. Calling it again changes the
    /// dictionary.
    /// </summary>
    public static Editor UseSpelling(this Editor editor, SpellingDictionary dictionary)
    {
        ArgumentNullException.ThrowIfNull(editor);
        ArgumentNullException.ThrowIfNull(dictionary);
        return editor.Use<SpellingPlugin>().Configure(ctx =>
        {
            if (ctx.IsInjected(SpellingPlugin.Dictionary))
                ctx.Set(SpellingPlugin.Dictionary, dictionary);
        }, nameof(UseSpelling));
    }
}
