using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Headless.XUnit;
using Avalonia.Media;
using Avalonia.Styling;
using Avalonia.VisualTree;
using EditorTooltips.Floating;
using EditorTooltips.Kit.Tests.Manual;
using EditorTooltips.Testing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;

namespace EditorTooltips.Kit.Tests;

public sealed class StylingTests : IDisposable
{
    private readonly FakeTimeProvider _clock = new();
    private readonly Window _window = new() { Width = 600, Height = 400 };

    public void Dispose() => _window.Close();

    [AvaloniaFact]
    public void The_manuals_toolbar_is_a_dark_pill_with_round_buttons()
    {
        var page = new PillView();
        Rect pill = _window.BoundsOf(ShowToolbar(page.editor, page));
        Rect bold = _window.BoundsOf(All<FloatingToggleButton>().First());
        var picture = Picture.Of(_window);
        Color dark = Color.Parse("#16181D");

        Assert.Equal(42, pill.Height);
        Assert.Equal(dark, picture.At(new Point(pill.Left + 3, pill.Center.Y)));
        Assert.NotEqual(dark, picture.At(pill.TopLeft + new Point(4, 4)));
        Assert.Equal(Color.Parse("#FFD166"), picture.At(new Point(bold.Left + 3, bold.Center.Y)));
        Assert.Equal(dark, picture.At(bold.TopLeft + new Point(2, 2)));
    }

    [AvaloniaFact]
    public void A_theme_in_XAML_builds_on_the_default_one()
    {
        var page = new PillView();
        ShowToolbar(page.editor, page);

        _window.Click(All<FloatingButton>().First());

        Assert.Equal(40, All<FloatingItem>().First().Bounds.Height);
        Assert.Contains(All<TextBlock>(), text => text.Text == "Heading 1");
        Assert.Equal(Colors.Green, Picture.Of(_window).At(new Point(1, 200)));
    }

    [AvaloniaTheory]
    [InlineData("application")]
    [InlineData("window")]
    [InlineData("editor")]
    public void A_style_and_the_data_context_reach_the_toolbar(string place)
    {
        var editor = new MarkdownEditor { DataContext = "context" };
        Styles styles = place switch { "application" => Application.Current.Styles, "window" => _window.Styles, _ => editor.Styles };
        var style = new Style(any => any.OfType<FloatingSurface>()) { Setters = { new Setter(Border.BackgroundProperty, Brushes.Red) } };
        styles.Add(style);

        FloatingSurface toolbar = ShowToolbar(editor);

        Assert.Equal((Brushes.Red, "context"), (toolbar.Background, toolbar.DataContext));
        styles.Remove(style);
    }

    [AvaloniaFact]
    public void Content_that_was_measured_before_it_floats_still_gets_the_styles_of_its_place()
    {
        _window.Styles.Add(new Style(any => any.OfType<FloatingSurface>()) { Setters = { new Setter(Border.BackgroundProperty, Brushes.Red) } });
        var surface = new FloatingSurface();
        surface.Measure(Size.Infinity);
        Show(new Border());

        using var box = new FloatingHandle { Reference = (Control)_window.Content, Content = surface, IsOpen = true };

        Assert.Equal(Brushes.Red, surface.Background);
    }

    [AvaloniaFact]
    public void Both_kinds_of_resource_take_a_colour_or_an_integer_ignore_another_type_and_follow_the_theme()
    {
        var surface = new FloatingSurface { Child = new Border() };
        var page = (Border)surface.Child;
        EditorTheme.Background.Bind(page, Border.BackgroundProperty);
        Show(surface);

        _window.RequestedThemeVariant = ThemeVariant.Dark;
        Assert.Equal((FloatingTheme.Background.Dark, EditorTheme.Background.Dark), (surface.Background, page.Background));
        _window.Resources["FloatingBackground"] = _window.Resources["EditorBackground"] = Colors.Red;
        Assert.All([surface.Background, page.Background], brush => Assert.Equal(Colors.Red, ((ISolidColorBrush)brush).Color));
        _window.Resources["FloatingBackground"] = _window.Resources["EditorBackground"] = "red";
        Assert.Equal((FloatingTheme.Background.Dark, EditorTheme.Background.Dark), (surface.Background, page.Background));
        _window.Resources["FloatingFontSize"] = _window.Resources["EditorFontSize"] = 20;
        Assert.Equal((20, 20), (surface.GetValue(TextBlock.FontSizeProperty), EditorTheme.FontSize.Resolve(page)));
    }

    [AvaloniaFact]
    public void A_wide_padding_goes_around_the_toolbar_and_changes_nothing_inside_it()
    {
        FloatingSurface toolbar = ShowToolbar(new MarkdownEditor());
        Rect[] Inside() => [.. ((Panel)toolbar.Child).Children.Select(child => child.Bounds)];
        Rect[] before = Inside();

        _window.Resources["FloatingPadding"] = new Thickness(14, 6);
        _window.Settle();

        Assert.Equal(before, Inside());
        Assert.Equal(44, toolbar.Bounds.Height);
    }

    [AvaloniaTheory]
    [InlineData(typeof(FloatingButton))]
    [InlineData(typeof(FloatingToggleButton))]
    [InlineData(typeof(FloatingItem))]
    [InlineData(typeof(DerivedButton))]
    public void A_button_draws_its_background_padding_and_corners(Type type)
    {
        var button = (Button)Activator.CreateInstance(type);
        (button.Background, button.Padding, button.CornerRadius) = (Brushes.Red, new Thickness(30), new CornerRadius(20));
        Show(new Canvas { Children = { button } });
        var picture = Picture.Of(_window);

        Assert.Equal(60, button.Bounds.Height);
        Assert.Equal((Colors.Red, Colors.White), (picture.At(new Point(30, 30)), picture.At(new Point(2, 2))));
    }

    [AvaloniaFact]
    public void A_theme_among_the_applications_styles_replaces_the_default()
    {
        var styles = new Styles { Resources = { [typeof(FloatingButton)] = new ControlTheme(typeof(FloatingButton)) } };
        Application.Current.Styles.Add(styles);
        var button = new FloatingButton();

        Show(button);

        Assert.Equal(0, button.MinWidth);
        Application.Current.Styles.Remove(styles);
    }

    [AvaloniaFact]
    public void The_editors_padding_is_the_room_around_its_text_and_its_template_can_change_under_the_text()
    {
        var editor = new MarkdownEditor { Markdown = "text", Padding = new Thickness(8, 4) };
        Show(editor);
        Rect row = editor.Editor.View.GetRects(new(0, 1))[0];
        Assert.Equal(8, row.X);
        Assert.InRange(row.Y, 4, 9);

        IControlTemplate template = new FuncControlTemplate((_, names) => new Border { Name = "PART_Host", Margin = new(50) }.RegisterInNameScope(names));
        _window.Styles.Add(new Style(any => any.OfType<MarkdownEditor>()) { Setters = { new Setter(TemplatedControl.TemplateProperty, template) } });
        _window.Settle();
        editor.Focus();
        _window.Type("a");

        Assert.Equal(("atext", 50), (editor.Markdown, _window.BoundsOf(editor.Editor.View.Control).X));
    }

    [AvaloniaFact]
    public void The_editors_pseudo_classes_follow_it()
    {
        var editor = new MarkdownEditor();
        string[] States() => [.. editor.Classes.Intersect([":empty", ":readonly", ":rich", ":source"]).Order()];
        Show(editor);
        Assert.Equal([":empty"], States());

        editor.Focus();
        _window.Type("a");
        (editor.IsReadOnly, editor.IsSourceMode, editor.Mode) = (true, true, EditorMode.Rich);

        Assert.Equal([":readonly", ":rich", ":source"], States());
    }

    private IEnumerable<T> All<T>()
        where T : Control => _window.GetVisualDescendants().OfType<T>().Where(control => control.IsDrawn());

    private void Show(Control content)
    {
        _window.Content = content;
        _window.Show();
        _window.Settle();
    }

    private FloatingSurface ShowToolbar(MarkdownEditor editor, Control content = null)
    {
        editor.Services = new ServiceCollection().AddSingleton<TimeProvider>(_clock).BuildServiceProvider();
        editor.Markdown = "**word**";
        Show(content ?? editor);
        editor.Focus();
        _window.Press("Ctrl+A");
        _window.Advance(_clock, 100);
        _window.Advance(_clock, 500);
        return All<FloatingSurface>().Single();
    }

    public sealed class DerivedButton : FloatingButton;
}
