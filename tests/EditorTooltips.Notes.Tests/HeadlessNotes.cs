using Avalonia;
using Avalonia.Headless;
using Notes;

namespace EditorTooltips.Notes.Tests;

internal static class HeadlessNotes
{
    public static AppBuilder BuildAvaloniaApp() => App.Configure().UseSkia().UseHeadless(new AvaloniaHeadlessPlatformOptions { UseHeadlessDrawing = false });
}
