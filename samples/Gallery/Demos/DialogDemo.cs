using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Media;
using EditorTooltips.Floating;
using EditorTooltips.Positioning;

namespace Gallery;

internal static class DialogDemo
{
    public static Control Create()
    {
        Button open = Props.Button("Delete…"), keep = Props.Button("Keep"), delete = Props.Button("Delete");
        StackPanel answers = Props.Row(keep, delete);
        answers.HorizontalAlignment = HorizontalAlignment.Right;
        delete.Classes.Add("accent");
        var question = new TextBlock { Text = "Delete this note?", FontSize = 17, FontWeight = FontWeight.SemiBold };
        var body = new StackPanel { Width = 300, Spacing = 14, Children = { question, new TextBlock { Text = "It stays in the bin for thirty days." }, answers } };

        var dialog = new FloatingHandle
        {
            Reference = open,
            Content = new FloatingSurface { Padding = new Thickness(22), Child = body },
            Middleware = [Middleware.From(Centre)],
            Transition = new FloatingTransition(),
            Interactions =
            {
                new ClickInteraction(), new DismissInteraction(), new FloatingBackdrop(), new FloatingFocusManager(), new RoleInteraction { Name = question.Text },
            },
        };
        answers.AddHandler(Button.ClickEvent, (_, _) => dialog.Close());
        return open;
    }

    // A middleware of one's own: equal overflow on opposite sides is the middle of the window.
    private static void Centre(MiddlewareState state)
    {
        Insets overflow = state.DetectOverflow();
        state.X += (overflow.Left - overflow.Right) / 2;
        state.Y += (overflow.Top - overflow.Bottom) / 2;
    }
}
