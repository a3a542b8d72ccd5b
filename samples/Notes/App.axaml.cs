using Avalonia;
using Avalonia.Markup.Xaml;

namespace Notes;

internal sealed class App : Application
{
    public static AppBuilder Configure() => AppBuilder.Configure<App>().WithInterFont();

    public override void Initialize() => AvaloniaXamlLoader.Load(this);
}
