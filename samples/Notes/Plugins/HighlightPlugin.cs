using EditorTooltips;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Presets;
using EditorTooltips.Plugins.Toolbar;

namespace Notes;

/// <summary>Adds <c>==highlighted==</c> text: its parsing, its look, a command, a shortcut and a toolbar button.</summary>
internal sealed class HighlightPlugin : IEditorPlugin
{
    public static readonly MarkType Mark = new("highlight", "==", htmlTags: ["mark"]);

    private static readonly TextStyle Look = new() { Background = ThemeResource.Brush("NotesHighlight", "#FFF0A6", "#574A12") };

    public void Prepare(Ctx ctx)
    {
        CommandCall toggle = EditingCommands.ToggleMark.With(Mark);
        ctx.Add(EditorSlices.Syntax, SyntaxSpec.Span(Mark, Look));
        ctx.Add(EditorSlices.Shortcuts, new Shortcut("Mod+Shift+H", toggle));
        ctx.AddItems(new ToolbarItem("highlight", "Highlight")
        {
            Command = toggle,
            IsToggle = true,
            Group = "marks",
            Icon = () => new FloatingIcon("M8 12.5L15.5 4.5l4 4L11.5 16ZM8 12.5L6.5 16l1 1l4-1M4.5 20h15"),
        });
    }
}
