using Avalonia.Controls;

namespace EditorTooltips.Floating;

/// <summary>Moves through a list or a grid, over its disabled items.</summary>
internal static class ListSteps
{
    /// <summary>The nearest enabled item in a direction. With no current item, -1, it is the first or the last.</summary>
    public static Control? Next(IReadOnlyList<Control> items, int current, int direction, bool loop) =>
        Walk([.. Enumerable.Range(0, items.Count)], items, current, direction, loop);

    public static Control? NextInRow(IReadOnlyList<Control> items, int current, int direction, bool loop, int columns) =>
        Walk([.. Enumerable.Range(0, items.Count).Where(index => index / columns == current / columns)], items, current, direction, loop);

    public static Control? NextInColumn(IReadOnlyList<Control> items, int current, int direction, bool loop, int columns) =>
        Walk([.. Enumerable.Range(0, items.Count).Where(index => index % columns == current % columns)], items, current, direction, loop);

    private static Control? Walk(List<int> track, IReadOnlyList<Control> items, int current, int direction, bool loop)
    {
        if (direction < 0)
            track.Reverse();

        int after = track.IndexOf(current) + 1;
        return track.Skip(after).Concat(track.Take(loop ? after : 0)).Select(index => items[index]).FirstOrDefault(item => item.IsEffectivelyEnabled);
    }
}
