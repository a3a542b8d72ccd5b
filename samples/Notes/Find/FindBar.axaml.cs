using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using EditorTooltips;
using EditorTooltips.Documents;

namespace Notes;

internal sealed partial class FindBar : UserControl
{
    private const int LongestSuggestion = 100;

    private EditorView? _view;

    /// <summary>Whether the last thing that was changed from here is the text, and not one of the fields.</summary>
    private bool _hasReplaced;

    public FindBar()
    {
        InitializeComponent();
        Query.TextChanged += (_, _) => Refine();
        MatchCase.IsCheckedChanged += (_, _) => Refine();
        Replacement.TextChanged += (_, _) => _hasReplaced = false;
        AddHandler(KeyDownEvent, UndoInText, RoutingStrategies.Tunnel);
    }

    private Search Search => new(Query.Text ?? "", MatchCase.IsChecked == true);

    public void Open(EditorView view, bool toReplace)
    {
        (_view, IsVisible) = (view, true);
        MarkdownDocument document = view.State.Document;
        if (view.State.Selection is { Length: > 0 and <= LongestSuggestion } selection && document.Text.LineAt(selection.From).To >= selection.To)
            Query.Text = view.Options.IsRich ? document.GetVisibleText(selection.Range) : document.Text.GetText(selection.Range);
        Refine();
        UpdateLayout();
        TextBox field = toReplace && Search.Query.Length > 0 ? Replacement : Query;
        field.Focus();
        field.SelectAll();
    }

    public void Close()
    {
        if (_view is { IsClosed: false } view)
        {
            view.Ctx.Set(FindPlugin.Current, null);
            view.Focus();
        }

        (_view, IsVisible) = (null, false);
    }

    public void Step(bool backwards)
    {
        if (_view?.State.Selection is { } selection)
            Go(backwards ? selection.From : selection.To, backwards);
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        if (e.Key == Key.Escape)
            Close();
        else if (e.Key == Key.Enter && Replacement.IsFocused)
            OnReplace(this, e);
        else if (e.Key == Key.Enter)
            Step(e.KeyModifiers.HasFlag(KeyModifiers.Shift));
        e.Handled = e.Key is Key.Escape or Key.Enter;
    }

    private void UndoInText(object? sender, KeyEventArgs e)
    {
        if (!_hasReplaced || _view is not { } view)
            return;

        CommandKey[] commands = [CoreCommands.Undo, CoreCommands.Redo];
        if (commands.FirstOrDefault(command => view.Keymap.GetGesture(command)?.Matches(e) == true) is { } pressed)
        {
            view.Commands.Execute(pressed);
            Go(view.State.Selection.From, backwards: false);
            e.Handled = true;
        }
    }

    private void Refine()
    {
        _hasReplaced = false;
        _view?.Ctx.Set(FindPlugin.Current, Search);
        Go(_view?.State.Selection.From ?? 0, backwards: false);
    }

    private List<SourceRange> Matches(EditorView view) => [.. Search.In(view, new SourceRange(0, view.State.Document.Length))];

    private void Go(int from, bool backwards)
    {
        if (_view is not { } view)
            return;

        List<SourceRange> matches = Matches(view);
        Count.Text = Search.Query.Length > 0 ? "No matches" : "";
        if (matches.Count == 0)
            return;

        int next = matches.FindIndex(match => match.From >= from);
        int index = backwards ? (next > 0 ? next : matches.Count) - 1 : Math.Max(0, next);
        Count.Text = $"{index + 1:N0} of {matches.Count:N0}";

        // The caret goes first, which reveals a match that lies in hidden markup.
        view.Dispatch(view.State.CreateTransaction().Select(matches[index].From));
        view.Dispatch(view.State.CreateTransaction().Select(matches[index].From, matches[index].To).ScrollIntoView());
    }

    private void OnPrevious(object? sender, RoutedEventArgs e) => Step(backwards: true);

    private void OnNext(object? sender, RoutedEventArgs e) => Step(backwards: false);

    private void OnClose(object? sender, RoutedEventArgs e) => Close();

    private void OnReplace(object? sender, RoutedEventArgs e)
    {
        if (_view is { State.Selection: var selection } view && Matches(view).Contains(selection.Range))
            view.Dispatch(view.State.CreateTransaction().Apply(Replacing(view, view.State.Document, selection.Range)));
        _hasReplaced = true;
        Step(backwards: false);
    }

    private void OnReplaceAll(object? sender, RoutedEventArgs e)
    {
        if (_view is not { } view)
            return;

        List<SourceRange> matches = Matches(view);
        Transaction transaction = view.State.CreateTransaction();
        if (view.Options.IsRich)
            ReplaceOneByOne(view, transaction, matches);
        else
            transaction.Apply(new ChangeSet(matches.Select(match => new TextEdit(match.From, match.To, Replacement.Text ?? ""))));
        view.Dispatch(transaction);
        _hasReplaced = true;
        Count.Text = $"{matches.Count:N0} replaced";
    }

    /// <summary>From the last to the first. One may add an escape or a delimiter before itself, which moves those that are left.</summary>
    private void ReplaceOneByOne(EditorView view, Transaction transaction, List<SourceRange> matches)
    {
        for (int index = matches.Count - 1; index >= 0; index--)
        {
            ChangeSet changes = Replacing(view, transaction.Document, matches[index]).Changes;
            transaction.Apply(changes);
            for (int earlier = index - 1; earlier >= 0 && !changes.IsEmpty && matches[earlier].To > changes[0].From; earlier--)
                matches[earlier] = new SourceRange(changes.Map(matches[earlier].From, Bias.Before), changes.Map(matches[earlier].To, Bias.Before));
        }
    }

    /// <summary>In Rich mode the replacement is text, as if it were typed.</summary>
    private DocumentEdit Replacing(EditorView view, MarkdownDocument document, SourceRange match)
    {
        string text = Replacement.Text ?? "";
        return view.Options.IsRich
            ? RichEdits.Type(document, new TextSelection(match.From, match.To), text, [])
            : new DocumentEdit(new ChangeSet(new TextEdit(match.From, match.To, text)), TextSelection.Caret(match.From + text.Length));
    }
}
