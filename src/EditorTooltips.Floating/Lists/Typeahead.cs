using System.Globalization;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;

namespace EditorTooltips.Floating;

/// <summary>An item's label begins with what was typed.</summary>
public sealed class TypeaheadMatchEventArgs(Control item, int index) : EventArgs
{
    /// <summary>The item that matched.</summary>
    public Control Item => item;

    /// <summary>Its place among the items.</summary>
    public int Index => index;
}

/// <summary>
/// Goes to the item whose label begins with what is typed, whatever its case and accents. One letter, typed again, steps
/// through the items that begin with it.
/// </summary>
public sealed class Typeahead : Interaction
{
    /// <summary>Defines <see cref="ResetDelay"/>.</summary>
    public static readonly StyledProperty<TimeSpan> ResetDelayProperty = AvaloniaProperty.Register<Typeahead, TimeSpan>(nameof(ResetDelay), TimeSpan.FromMilliseconds(750));

    private readonly DelayedAction _forgetting = new();
    private string _typed = "";
    private bool _tookSpace;

    /// <summary>Also raised while the box is closed and its reference has the focus, so that a select can change its value.</summary>
    public event EventHandler<TypeaheadMatchEventArgs>? Matched;

    /// <summary>The pause after which typing starts a new search; 750 ms by default.</summary>
    public TimeSpan ResetDelay { get => GetValue(ResetDelayProperty); set => SetValue(ResetDelayProperty, value); }

    /// <inheritdoc/>
    protected override void OnReference(Control reference, HandlerScope scope) => Listen(reference, scope);

    /// <inheritdoc/>
    protected override void OnShown(TopLevel window, Control content, HandlerScope scope)
    {
        Forget();
        Listen(content, scope);
    }

    private void Listen(Control control, HandlerScope scope)
    {
        scope.Defer(Forget);
        scope.On(control, InputElement.TextInputEvent, e =>
        {
            // The reference of a submenu is an item of another list, whose typeahead this text is for.
            bool isItem = control == Handle.Reference && Handle.Interactions.OfType<ListNavigation>().Any(list => list.IsNested);
            if (!e.Handled && !isItem && !string.IsNullOrWhiteSpace(e.Text))
                e.Handled = Search(e.Text);
        });

        // In the middle of "New Zealand" a space is a letter, but a button would take it, down and up, for a click.
        scope.Before(control, InputElement.KeyDownEvent, e =>
        {
            _tookSpace = e.Key == Key.Space && _typed.Length > 0;
            if (_tookSpace)
            {
                e.Handled = true;
                Search(" ");
            }
        });
        scope.Before(control, InputElement.KeyUpEvent, e => e.Handled |= e.Key == Key.Space && _tookSpace);
    }

    private void Forget()
    {
        _forgetting.Cancel();
        _typed = "";
    }

    private bool Search(string text)
    {
        string typed = _typed += text;
        _forgetting.Start(Handle.TimeProvider, ResetDelay, Forget);

        IReadOnlyList<Control> items = FloatingList.GetItems(Handle.Content);
        ListNavigation? list = Handle.Interactions.OfType<ListNavigation>().FirstOrDefault();
        int current = (Handle.IsOpen ? list?.ActiveIndex : list?.SelectedIndex) ?? -1;
        int found = Find(items, typed, typed == text ? current + 1 : Math.Max(current, 0));
        if (found < 0 && typed.All(letter => letter == typed[0]))
            found = Find(items, text, current + 1);
        if (found < 0)
            return false;

        if (Handle.IsOpen)
            list?.Activate(items[found]);
        var match = new TypeaheadMatchEventArgs(items[found], found);
        Handlers.CallEach(Matched, this, handler => handler(this, match));
        return true;
    }

    private static int Find(IReadOnlyList<Control> items, string prefix, int from) => Enumerable.Range(from, items.Count)
        .Select(index => index % items.Count)
        .FirstOrDefault(
            index => items[index].IsEffectivelyEnabled && CultureInfo.CurrentCulture.CompareInfo.IsPrefix(
                FloatingList.GetLabel(items[index]) ?? "", prefix, CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace),
            -1);
}
