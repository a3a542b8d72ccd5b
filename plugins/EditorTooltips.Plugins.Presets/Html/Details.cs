using System.Collections.Immutable;
using Avalonia;
using Avalonia.Input;
using Avalonia.Media;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>
/// In Rich mode a <c>details</c> element folds up to its summary. A click or Enter there opens and closes it, and it
/// opens by itself for a caret that comes to lie inside. None of that changes the source.
/// </summary>
internal static class Details
{
    /// <summary>The starts of the elements that are not as their <c>open</c> attribute says.</summary>
    private static readonly PluginKey<ImmutableList<int>> Flipped = new("details");
    private static readonly MetaKey<int?> Flip = new("flip details");

    public static PluginSpec Spec => new()
    {
        Key = Flipped,
        Priority = EditingPlugin.Priority,
        State = new StateField<ImmutableList<int>>(_ => [], Follow),
        Props = new EditorProps { HandleKeyDown = OnKeyDown, HandlePointerPressed = OnPressed },
    };

    /// <summary>What the outermost closed element hides of those that touch a range.</summary>
    public static SourceRange? FoldAt(EditorView view, SourceRange range)
    {
        foreach (HtmlElement details in ReadmeHtml.ElementsIn(view.State.Document, range))
        {
            if (IsDetails(details) && BodyOf(view.State.Document, details) is { } body && body.Touches(range) && !IsOpen(view.State, details, body))
                return body;
        }

        return null;
    }

    public static void DecorateSummary(LineDecorations line, HtmlElement summary)
    {
        if (OwnerOf(line.Document, summary) is { } details && BodyOf(line.Document, details) is { } body)
            line.Indent(default, line.View.Resolve(MarkdownTheme.ListIndent) * 0.75, new Triangle(IsOpen(line.View.State, details, body)));
    }

    private static bool IsDetails(HtmlElement element) => element is { Open.Name: "details", Close: not null };

    /// <summary>From the summary's closing tag to the end of the element's own.</summary>
    private static SourceRange? BodyOf(MarkdownDocument document, HtmlElement details) =>
        ReadmeHtml.ElementsIn(document, details.Content).FirstOrDefault(element => element.Open.Name == "summary" && details.Content.Contains(element.Range))
            is { } summary && OwnerOf(document, summary) == details && document.LineAt(summary.Content.To).Block is { } block && ReadmeHtml.PartsOf(block) is not null
            ? new SourceRange(summary.Content.To, details.Range.To)
            : null;

    private static HtmlElement? OwnerOf(MarkdownDocument document, HtmlElement summary) =>
        ReadmeHtml.ElementsIn(document, summary.Range).LastOrDefault(element => IsDetails(element) && element.Content.Contains(summary.Range));

    private static bool IsOpen(EditorState state, HtmlElement details, SourceRange body) =>
        IsSetOpen(state, details) || IsInside(state.Selection.Head, details, body);

    private static bool IsSetOpen(EditorState state, HtmlElement details) =>
        Flipped.GetState(state)!.Contains(details.Range.From) == (details.Open.Get("open") is null);

    private static bool IsInside(int caret, HtmlElement details, SourceRange body) =>
        caret > body.From + "</summary>".Length && caret <= details.Content.To;

    private static ImmutableList<int> Follow(Transaction transaction, ImmutableList<int> flipped, EditorState state)
    {
        if (transaction.History == HistoryMode.Reset)
            return [];
        if (transaction.ChangesText && !flipped.IsEmpty)
            flipped = flipped.ConvertAll(start => transaction.Map(start, Bias.After));
        if (transaction.TryGetMeta(Flip, out int? flip) && flip is { } start)
            return flipped.Contains(start) ? flipped.Remove(start) : flipped.Add(start);
        return flipped;
    }

    private static bool OnKeyDown(EditorView view, KeyEventArgs e) =>
        e is { Key: Key.Enter, KeyModifiers: KeyModifiers.None } && view.State.Selection.IsEmpty && Toggle(view, view.State.Selection.Head);

    /// <summary>The press goes on to place the caret, so that the summary can be edited too.</summary>
    private static bool OnPressed(EditorView view, PointerPressedEventArgs e)
    {
        Point point = e.GetPosition(view.Control);
        if (e is { Properties.IsLeftButtonPressed: true, ClickCount: 1, KeyModifiers: KeyModifiers.None } && view.GetOffsetAt(point) is { } offset && IsOnRow(view, offset, point))
            Toggle(view, offset);
        return false;
    }

    private static bool IsOnRow(EditorView view, int offset, Point point) =>
        view.GetRects(new SourceRange(offset, offset)) is [var row, ..] && row.Top <= point.Y && point.Y <= row.Bottom && point.X <= row.X + row.Height;

    private static bool Toggle(EditorView view, int offset)
    {
        MarkdownDocument document = view.State.Document;
        if (!view.Options.IsRich || document.LineAt(offset).Block?.Type != Nodes.HtmlBlock)
            return false;

        // An offset at the row's start or end may lie among the tags that are hidden there.
        var at = new SourceRange(offset, offset);
        HtmlElement? summary = ReadmeHtml.ElementsIn(document, at).LastOrDefault(element => element.Open.Name == "summary")
            ?? SummaryOnRow(view, offset);
        if (summary is null || OwnerOf(document, summary) is not { } details || BodyOf(document, details) is not { } body)
            return false;

        Transaction transaction = view.State.CreateTransaction();
        bool isSetOpen = IsSetOpen(view.State, details);
        if (IsInside(view.State.Selection.Head, details, body))
            transaction.Select(summary.Content.To).SetMeta(Flip, isSetOpen ? details.Range.From : null);
        else
            transaction.SetMeta(Flip, details.Range.From);
        view.Dispatch(transaction);
        return true;
    }

    private static HtmlElement? SummaryOnRow(EditorView view, int offset)
    {
        MarkdownDocument document = view.State.Document;
        double? top = TopOf(offset);
        return ReadmeHtml.ElementsIn(document, document.LineAt(offset).Block!.Range).Concat(ReadmeHtml.ElementsIn(document, FoldAt(view, new SourceRange(offset, offset)) ?? default))
            .FirstOrDefault(element => element.Open.Name == "summary" && top is not null && TopOf(element.Content.From) == top);

        double? TopOf(int place) => view.GetRects(new SourceRange(place, place)) is [var row, ..] ? row.Top : null;
    }

    private sealed record Triangle(bool IsOpen) : Ornament
    {
        protected override void Draw(DrawingContext context, OrnamentArea area)
        {
            double size = area.View.Resolve(EditorTheme.FontSize) / 4;
            var middle = new Point(area.FirstRow.X + (area.FirstRow.Width / 3), area.Baseline - (1.4 * size));
            Vector tip = IsOpen ? new Vector(0, size) : new Vector(area.IsRightToLeft ? -size : size, 0);
            var across = new Vector(tip.Y, tip.X) * 1.1;
            Point[] corners = [middle + tip, middle - (tip * 0.8) + across, middle - (tip * 0.8) - across];
            context.DrawGeometry(area.View.Resolve(EditorTheme.Muted), null, new PolylineGeometry(corners, isFilled: true));
        }
    }
}
