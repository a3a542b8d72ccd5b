using Avalonia;
using Avalonia.Headless;
using Avalonia.Themes.Fluent;

namespace EditorTooltips.Testing;

/// <summary>An application with the Fluent theme and no other set-up, drawn off screen by real Skia.</summary>
public sealed class TestApplication : Application
{
    public static AppBuilder BuildAvaloniaApp() => AppBuilder.Configure<TestApplication>()
        .UseSkia()
        .WithInterFont()
        .UseHeadless(new AvaloniaHeadlessPlatformOptions { UseHeadlessDrawing = false });

    public override void Initialize() => Styles.Add(new FluentTheme());
}
