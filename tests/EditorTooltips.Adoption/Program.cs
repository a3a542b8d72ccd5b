using Adoption;
using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Themes.Simple;
using Avalonia.Threading;
using Avalonia.VisualTree;

AppBuilder.Configure<Application>().UseSkia().WithInterFont().UseHeadless(new AvaloniaHeadlessPlatformOptions { UseHeadlessDrawing = false })
    .AfterSetup(builder => builder.Instance.Styles.Add(new SimpleTheme())).SetupWithoutStarting();
var model = new NoteModel();
var window = new NoteWindow { DataContext = model };
window.Show();

Click(new Point(700, 300));
window.KeyPress(Key.Left, RawInputModifiers.Shift | (OperatingSystem.IsMacOS() ? RawInputModifiers.Alt : RawInputModifiers.Control), PhysicalKey.ArrowLeft, null);

Control bold = null;
var looking = new DispatcherFrame();
DispatcherTimer.RunOnce(() => looking.Continue = false, TimeSpan.FromSeconds(30));
DispatcherTimer.Run(() =>
{
    bold = window.GetVisualDescendants().OfType<Button>().FirstOrDefault(button => button.IsEffectivelyVisible && ControlAutomationPeer.CreatePeerForElement(button).GetName() == "Bold");
    return looking.Continue = bold is null && looking.Continue;
}, TimeSpan.FromMilliseconds(300));
Dispatcher.UIThread.PushFrame(looking);

if (bold?.TranslatePoint(new Rect(bold.Bounds.Size).Center, window) is { } centre)
    Click(centre);
Console.WriteLine(bold is null ? "The toolbar did not appear." : $"The note reads: {model.Note}");
return model.Note == "Hello **world**" ? 0 : 1;

void Click(Point point)
{
    window.MouseDown(point, MouseButton.Left);
    window.MouseUp(point, MouseButton.Left);
}
