using System.Globalization;

namespace EditorTooltips.Plugins.SlashMenu;

/// <summary>Finds items by label and keywords, whatever their case and accents.</summary>
internal static class SlashFilter
{
    private const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace | CompareOptions.IgnoreWidth;

    private enum Match
    {
        StartOfLabel,
        WordsOfLabel,
        Keywords,
        InsideLabel,
        None,
    }

    /// <summary>The matches in their groups, the best first. One in the middle of a word counts only if there is no other.</summary>
    public static IReadOnlyList<SlashItem> Apply(IEnumerable<SlashItem> items, string query, EditorView view)
    {
        (SlashItem Item, Match Match)[] rated = [.. items.Select(item => (item, Rate(item.Label.Resolve(view), item.Keywords.Resolve(view), query)))];
        Match worst = rated.Any(entry => entry.Match < Match.InsideLabel) ? Match.Keywords : Match.InsideLabel;
        return [.. rated.Where(entry => entry.Match <= worst).OrderBy(entry => entry.Match).GroupBy(entry => entry.Item.Group.Resolve(view), entry => entry.Item).SelectMany(group => group)];
    }

    private static Match Rate(string label, string keywords, string query)
    {
        CompareInfo culture = CultureInfo.CurrentCulture.CompareInfo;
        return culture.IsPrefix(label.Replace(" ", "", StringComparison.Ordinal), query.Replace(" ", "", StringComparison.Ordinal), Loosely) ? Match.StartOfLabel
            : BeginsWordsOf(label) ? Match.WordsOfLabel
            : BeginsWordsOf($"{label} {keywords}") ? Match.Keywords
            : culture.IndexOf(label, query, Loosely) >= 0 ? Match.InsideLabel
            : Match.None;

        bool BeginsWordsOf(string text) => query.Split(' ').All(typed => text.Split(' ').Any(word => culture.IsPrefix(word, typed, Loosely)));
    }
}
