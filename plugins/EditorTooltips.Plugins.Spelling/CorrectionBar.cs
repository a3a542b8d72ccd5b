using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Media;
using EditorTooltips.Floating;

namespace EditorTooltips.Plugins.Spelling;

/// <summary>
/// The tooltip's surface: a row of corrections, then Ignore and Add. As a row it covers at most one line of the text.
/// </summary>
internal sealed class CorrectionBar : FloatingSurface
{
    private readonly EditorView _view;
    private readonly StackPanel _row = new() { Orientation = Orientation.Horizontal };

    public CorrectionBar(EditorView view)
    {
        (_view, Child) = (view, _row);
        Classes.Add("spelling");
    }

    protected override Type StyleKeyOverride => typeof(FloatingSurface);

    public void Show(string[] corrections, Action<string> correct, Action ignore, Action add)
    {
        AutomationProperties.SetName(this, _view.Resolve(SpellingTheme.Name));
        _row.Children.Clear();
        foreach (string correction in corrections)
            _row.Children.Add(ButtonOf(correction, () => correct(correction), FontWeight.SemiBold));
        if (corrections.Length == 0)
            _row.Children.Add(Apology());

        _row.Children.Add(new FloatingSeparator());
        _row.Children.Add(ButtonOf(_view.Resolve(SpellingTheme.Ignore), ignore, FontWeight.Normal));
        _row.Children.Add(ButtonOf(_view.Resolve(SpellingTheme.Add), add, FontWeight.Normal));
    }

    private static FloatingButton ButtonOf(string label, Action act, FontWeight weight)
    {
        var button = new FloatingButton { Content = label, FontWeight = weight, IsTabStop = false };
        button.Click += (_, _) => act();
        return button;
    }

    private TextBlock Apology()
    {
        var text = new TextBlock
        {
            Text = _view.Resolve(SpellingTheme.NoCorrections),
            VerticalAlignment = VerticalAlignment.Center,
        };
        FloatingTheme.Muted.Bind(text, TextBlock.ForegroundProperty);
        FloatingTheme.ButtonPadding.Bind(text, TextBlock.PaddingProperty);
        return text;
    }
}
