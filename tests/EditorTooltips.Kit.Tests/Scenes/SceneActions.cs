using System.Globalization;
using System.Reflection;
using System.Text;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Input.Platform;
using Avalonia.Input.TextInput;
using Avalonia.Interactivity;
using Avalonia.Media.Imaging;
using EditorTooltips.Plugins.Latex;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Scenes;

/// <summary>The verbs by which a person does something.</summary>
internal sealed class SceneActions(SceneWindow scene)
{
    private Window Window => scene.Window;

    /// <summary>False if the verb is no action.</summary>
    public async Task<bool> TryDoAsync(Step step)
    {
        string argument = step.Argument;
        switch (step.Verb)
        {
            case "doc": scene.Load(argument); break;
            case "base": scene.Control.BasePath = scene.Folder; break;
            case "size": (Window.Width, Window.Height) = (Number(step.First), Number(step.Second)); break;
            case "set": Set(step.First, step.Second); break;
            case "rich": scene.Control.Mode = EditorMode.Rich; break;
            case "maths": await UseMathsAsync(); break;
            case "key": Window.Press(argument.Split(' ')); break;
            case "type": Window.Type(argument); break;
            case "compose": Compose(argument); break;
            case "paste": await PasteAsync(argument, html: null); break;
            case "paste-html": await PasteAsync(step.Second, step.First); break;
            case "paste-file": await PasteAsync(text: null, File.ReadAllText(step.SharedFile)); break;
            case "paste-image": await PasteImageAsync(); break;
            case "tap": Touch(scene.StartOf(argument)); break;
            case "long-press": Touch(scene.Rows(argument)[0].Center, hold: 1200); break;
            case "swipe": Touch(scene.StartOf(argument) - new Point(17, 0), by: new Vector(0, -200)); break;
            case "click": Click(argument, times: 1); break;
            case "double-click": Click(argument, times: 2); break;
            case "triple-click": Click(argument, times: 3); break;
            case "press": await scene.PressAsync(argument); break;
            case "hover": scene.Hover(argument); break;
            case "drag": Window.Drag(scene.StartOf(step.First), scene.EndOf(step.Second ?? step.First)); break;
            case "wheel": Window.Wheel(new Point(Window.Width / 2, Window.Height / 2), Number(argument)); break;
            case "wait": scene.Wait(Number(argument)); break;
            case "shot": Shoot(argument); break;
            case "print": Print(); break;
            default: return false;
        }

        return true;
    }

    public async Task PasteAsync(string? text, string? html)
    {
        await FillClipboardAsync(text, html);
        await PressPasteAsync();
    }

    /// <summary>As another application would.</summary>
    public async Task FillClipboardAsync(string? text, string? html)
    {
        var item = new DataTransferItem();
        if (text is not null)
            item.SetText(text);
        if (html is not null)
            item.Set(DataFormat.CreateBytesPlatformFormat("text/html"), Encoding.UTF8.GetBytes(html));
        var transfer = new DataTransfer();
        transfer.Add(item);
        await Window.Clipboard.SetDataAsync(transfer);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private Task UseMathsAsync()
    {
        scene.Control.Editor.UseLatex();
        return Window.UntilAsync(() => scene.View.Commands.Contains(LatexPlugin.Edit));
    }

    private async Task PasteImageAsync()
    {
        await Window.Clipboard.SetBitmapAsync(Window.CaptureRenderedFrame());
        await PressPasteAsync();
    }

    private async Task PressPasteAsync()
    {
        string before = scene.Text;
        Window.Press("Ctrl+V");
        await scene.WaitForAsync(() => scene.Text != before);
    }

    private void Set(string name, string value)
    {
        PropertyInfo property = typeof(MarkdownEditor).GetProperty(name);
        Assert.True(property is not null, $"MarkdownEditor has no {name}.");
        Type type = property.PropertyType;
        property.SetValue(scene.Control, type.IsEnum ? Enum.Parse(type, value) : Convert.ChangeType(value, type, CultureInfo.InvariantCulture));
    }

    private void Compose(string text)
    {
        var request = new TextInputMethodClientRequestedEventArgs { RoutedEvent = InputElement.TextInputMethodClientRequestedEvent };
        ((Interactive)Window.FocusManager.GetFocusedElement()).RaiseEvent(request);
        request.Client.SetPreeditText(text == "" ? null : text);
    }

    private void Click(string source, int times)
    {
        Point point = scene.StartOf(source);
        Window.MouseMove(point);
        for (int i = 0; i < times; i++)
        {
            Window.MouseDown(point, MouseButton.Left);
            Window.Release(point);
        }
    }

    private void Touch(Point from, Vector by = default, int hold = 0)
    {
        var finger = new Finger(Window);
        finger.Press(from);
        scene.Wait(hold);
        finger.Rest(hold);
        for (int i = 1; i <= 5 && by != default; i++)
            finger.Move(from + (by * (i / 5.0)));
        finger.Lift(from + by);
    }

    private void Shoot(string path)
    {
        scene.Wait(400);
        Window.CaptureRenderedFrame().Save(path, PngBitmapEncoderOptions.Default);
    }

    private void Print() =>
        TestContext.Current.TestOutputHelper.WriteLine($"[{scene.Marked}]\ndrawn: [{scene.Drawn}]\nshown: {scene.Names}");
}
