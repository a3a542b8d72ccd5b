using System.Runtime.CompilerServices;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>Tells a screen reader what a formatting command did.</summary>
internal static class SpokenResults
{
    /// <summary>A view remembers what it has resolved, but only for the same resource object.</summary>
    private static readonly ConditionalWeakTable<MarkType, ThemeResource<string>> MarkNames = [];

    public static void Say(EditorView view, MarkType mark, bool isOn) => Say(view, MarkNames.GetValue(mark, NameOf), isOn);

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
        view.Announce(pattern.Replace("{0}", view.Resolve(name), StringComparison.Ordinal));
    }

    /// <summary>The toolbar's own keys, so that one translation serves both.</summary>
    private static ThemeResource<string> NameOf(MarkType mark)
    {
        string name = char.ToUpperInvariant(mark.Name[0]) + mark.Name[1..];
        return new ThemeResource<string>("EditorToolbar" + name, name);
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
