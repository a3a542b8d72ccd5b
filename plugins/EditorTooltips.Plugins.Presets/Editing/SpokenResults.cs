using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>Tells a screen reader what a formatting command did.</summary>
internal static class SpokenResults
{
    public static void Say(EditorView view, MarkType mark, bool isOn)
    {
        // The toolbar's own keys, so that one translation serves both.
        string name = char.ToUpperInvariant(mark.Name[0]) + mark.Name[1..];
        Say(view, new ThemeResource<string>("EditorToolbar" + name, name), isOn);
    }

    public static void Say(EditorView view, BlockKind kind, bool isOn)
    {
        if (kind == BlockKind.Paragraph)
            view.Announce(view.Resolve(BlockWords.Text));
        else
            Say(view, NameOf(kind), isOn);
    }

    private static void Say(EditorView view, ThemeResource<string> name, bool isOn)
    {
        string pattern = view.Resolve(isOn ? SpokenWords.On : SpokenWords.Off);
        view.Announce(pattern.Replace("{0}", name.Resolve(view.Control), StringComparison.Ordinal));
    }

    private static ThemeResource<string> NameOf(BlockKind kind) => kind switch
    {
        BlockKind.Quote => BlockWords.Quote,
        BlockKind.BulletList => BlockWords.BulletList,
        BlockKind.NumberedList => BlockWords.NumberedList,
        BlockKind.TaskList => BlockWords.TaskList,
        BlockKind.CodeBlock => BlockWords.Code,
        _ => BlockWords.Headings[(int)kind - 1],
    };
}
