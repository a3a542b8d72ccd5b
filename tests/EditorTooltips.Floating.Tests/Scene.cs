using Avalonia.Media;
using Microsoft.Extensions.Time.Testing;

namespace EditorTooltips.Floating.Tests;

/// <summary>A window of 600 by 400 on a fake clock, with a button of 100 by 40 at (200, 150) to anchor boxes to.</summary>
internal sealed class Scene : Window, IDisposable
{
    public static readonly Point Nowhere = new(590, 390);

    public Scene()
    {
        (Width, Height, Content) = (600, 400, Canvas);
        FloatingClock.SetTimeProvider(this, Time);
        Show();
        Button = Put(new Button { Content = "Reference", Width = 100, Height = 40 }, 200, 150);
    }

    public FakeTimeProvider Time { get; } = new();

    public Canvas Canvas { get; } = new() { Background = Brushes.Transparent };

    public Button Button { get; }

    public object Focused => FocusManager.GetFocusedElement();

    protected override Type StyleKeyOverride => typeof(Window);

    public static Border Block(double width = 60, double height = 20) => new() { Width = width, Height = height, Background = Brushes.Gray };

    public static FloatingSurface Column(params Control[] items)
    {
        var column = new StackPanel();
        column.Children.AddRange(items);
        return new FloatingSurface { Child = column };
    }

    public static FloatingItem[] Items(params string[] labels) =>
        [.. labels.Select(label => new FloatingItem { Content = label.TrimStart('-'), IsEnabled = label[0] != '-' })];

    public T Put<T>(T control, double x, double y)
        where T : Control
    {
        Canvas.SetLeft(control, x);
        Canvas.SetTop(control, y);
        Canvas.Children.Add(control);
        this.Settle();
        return control;
    }

    public FloatingHandle Float(params Interaction[] interactions) => Float(Block(), interactions);

    public FloatingHandle Float(Control content, params Interaction[] interactions)
    {
        var handle = new FloatingHandle { Reference = Button, Content = content };
        handle.Interactions.AddRange(interactions);
        return handle;
    }

    public Rect BoxOf(FloatingHandle handle)
    {
        this.Settle();
        return this.BoundsOf(handle.Content);
    }

    public void Wait(double milliseconds) => this.Advance(Time, milliseconds);

    public void Dispose() => Close();
}
