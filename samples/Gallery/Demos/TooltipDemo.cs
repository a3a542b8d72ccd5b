using Avalonia.Controls;
using EditorTooltips.Floating;

namespace Gallery;

internal static class TooltipDemo
{
    public static Control Create()
    {
        Button undo = Props.Button("Undo"), redo = Props.Button("Redo"), save = Props.Button("Save");
        var tips = new FloatingSingleton { ShowDelay = TimeSpan.FromMilliseconds(250), HideDelay = TimeSpan.FromMilliseconds(100) };
        tips.Attach(undo, "Take back the last change");
        tips.Attach(redo, "Make that change again");
        tips.Attach(save, Props.Row(new FloatingIcon("M5 12.5l4.5 4.5L19 7.5"), Props.Label("Any content fits")));
        return Props.Row(undo, redo, save);
    }
}
