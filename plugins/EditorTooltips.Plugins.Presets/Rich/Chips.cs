using Avalonia;
using Avalonia.Input;
using Avalonia.VisualTree;
using EditorTooltips.Documents;

namespace EditorTooltips.Plugins.Presets;

/// <summary>In Rich mode, definitions, comments and front matter are closed chips. One opens in place, until the caret leaves it.</summary>
internal static class Chips
{
    private const int LongestExcerpt = 60;

    private static readonly PluginKey<SourceRange?> Opened = new("chips");
    private static readonly MetaKey<SourceRange?> Opening = new("open a chip");

    public static PluginSpec Spec => new()
    {
        Key = Opened,
        Priority = EditingPlugin.Priority,
        State = new StateField<SourceRange?>(_ => null, Follow),
        Props = new EditorProps { HandleKeyDown = OnKeyDown, HandlePointerPressed = OnPressed, HandlePointerReleased = OnReleased },
    };

    public static bool StandsFor(SyntaxNode block) => block.Type == Nodes.LinkDefinition || block.Type == Nodes.FrontMatter || RichLines.IsComment(block);

    /// <summary>A look that draws a node as a chip where it is one, and else as another look does.</summary>
    public static Action<LineDecorations, SyntaxNode> Or(Action<LineDecorations, SyntaxNode> asSource) => (line, node) =>
    {
        if (!line.View.Options.IsRich || !StandsFor(node) || IsOpen(line.View, node.Range))
            asSource(line, node);
        else if (!node.IsBlock)
            _ = line.View.IsEditable ? line.Atom(node.Range, new Chip(Describe(line, node, node.Range))) : line.Join(node.Range);
        else if (line.View.IsEditable)
            DecorateClosed(line, node);
    };

    /// <summary>A comment among the text of an HTML block.</summary>
    public static void DecorateComment(LineDecorations line, SourceRange comment)
    {
        if (IsOpen(line.View, comment))
            line.Style(comment, SpanStyles.DimmedSource);
        else if (line.View.IsEditable)
            line.Atom(comment, new Chip(Describe(line, line.Line.Block!, comment)));
        else
            line.Join(comment);
    }

    private static bool IsOpen(EditorView view, SourceRange node) => view.IsEditable && Opened.GetState(view.State)?.Touches(node) == true;

    private static void DecorateClosed(LineDecorations line, SyntaxNode block)
    {
        SourceRange chip = RichLines.ChipOf(block)!.Value;
        line.Join(chip with { From = Math.Min(chip.From, line.Indentation().From) }).SelectWhole(chip);
        if (line.Range.Touches(chip.To))
            line.Replace(new SourceRange(chip.To, chip.To), new Chip(Describe(line, block, chip)));
    }

    private static string Describe(LineDecorations line, SyntaxNode node, SourceRange chip)
    {
        SourceRange start = chip with { To = Math.Min(chip.To, chip.From + (10 * LongestExcerpt)) };
        string source = line.Document.Text.GetText(node.Type == Nodes.FrontMatter ? node.Content : start);
        (ThemeResource<string> title, string excerpt) = node.Type == Nodes.FrontMatter ? (ChipWords.FrontMatter, string.Join(", ", KeysOf(source)))
            : node.Type == Nodes.LinkDefinition ? (ChipWords.LinkDefinitions, string.Join(", ", LabelsIn(line.Document, start)))
            : (ChipWords.Comment, source.Replace("<!--", "", StringComparison.Ordinal).Replace("-->", "", StringComparison.Ordinal));

        excerpt = string.Join(' ', excerpt.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        int cut = excerpt.Length > LongestExcerpt && char.IsLowSurrogate(excerpt[LongestExcerpt]) ? LongestExcerpt - 1 : LongestExcerpt;
        excerpt = excerpt.Length > LongestExcerpt ? excerpt[..cut] + "…" : excerpt;
        return excerpt.Length == 0 ? line.View.Resolve(title) : $"{line.View.Resolve(title)}: {excerpt}";
    }

    private static IEnumerable<string> KeysOf(string yaml) => yaml.Split('\n', '\r')
        .Where(line => line.Length > 0 && char.IsLetter(line[0]) && line.Contains(':', StringComparison.Ordinal))
        .Select(line => line[..line.IndexOf(':', StringComparison.Ordinal)]);

    private static IEnumerable<string?> LabelsIn(MarkdownDocument document, SourceRange range) =>
        document.BlocksIn(range).Where(block => block.Type == Nodes.LinkDefinition).Select(definition => definition.Info);

    private static SourceRange? Follow(Transaction transaction, SourceRange? open, EditorState state)
    {
        if (transaction.TryGetMeta(Opening, out SourceRange? opened))
            return opened;
        if (open is not { } old || transaction.History == HistoryMode.Reset)
            return null;

        var moved = new SourceRange(transaction.Map(old.From, Bias.Before), transaction.Map(old.To, Bias.After));
        return moved.Contains(state.Selection.Range) ? moved : null;
    }

    private static bool OnKeyDown(EditorView view, KeyEventArgs e)
    {
        if (!view.Options.IsRich || !view.IsEditable || e.KeyModifiers != KeyModifiers.None)
            return false;

        SourceRange? open = Opened.GetState(view.State);
        if (e.Key == Key.Escape && open is { } range)
        {
            view.Dispatch(view.State.CreateTransaction().Select(range.From, range.To).SetMeta(Opening, null));
            return true;
        }

        SourceRange selected = view.State.Selection.Range;
        return e.Key == Key.Enter && open is null && !selected.IsEmpty && Find(view, selected.From) is var (chip, caret) && chip == selected && Open(view, chip, caret);
    }

    private static bool OnPressed(EditorView view, PointerPressedEventArgs e) =>
        e.Pointer.Type != PointerType.Touch && e.Properties.IsLeftButtonPressed && OpenUnder(view, e);

    /// <summary>A finger's press may be the start of a scroll.</summary>
    private static bool OnReleased(EditorView view, PointerReleasedEventArgs e) =>
        e.Pointer.Type == PointerType.Touch && OpenUnder(view, e);

    private static bool OpenUnder(EditorView view, PointerEventArgs e)
    {
        if ((e.Source as Visual)?.FindAncestorOfType<ChipView>(includeSelf: true) is null)
            return false;

        Point point = e.GetPosition(view.Control);
        return (view.GetCharacterAt(point) ?? view.GetOffsetAt(point)) is { } offset && Find(view, offset) is var (chip, caret) && Open(view, chip, caret);
    }

    /// <summary>The chip at an offset, and where the caret goes in its source: to the end of what it says.</summary>
    private static (SourceRange Chip, int Caret)? Find(EditorView view, int offset)
    {
        IReadOnlyList<HtmlPart>? parts = view.State.Document.LineAt(offset).Block is { } html ? ReadmeHtml.PartsOf(html) : null;
        if (parts?.FirstOrDefault(part => part.Range.Contains(offset)) is { Kind: HtmlPartKind.Comment, Range: var comment })
            return (comment, comment.To - "-->".Length);
        if (view.State.Document.NodesIn(new SourceRange(offset, offset)).LastOrDefault(StandsFor) is not { } node)
            return null;

        SourceRange chip = RichLines.ChipOf(node)!.Value;
        string source = view.State.Document.Text.GetText(chip).TrimEnd();
        bool isComment = RichLines.IsComment(node);
        return (chip, isComment ? chip.From + Math.Max("<!--".Length, source[..^"-->".Length].TrimEnd().Length) : node.Type == Nodes.FrontMatter ? node.Content.To : chip.To);
    }

    private static bool Open(EditorView view, SourceRange chip, int caret)
    {
        view.Dispatch(view.State.CreateTransaction().Select(Math.Min(caret, chip.To)).SetMeta(Opening, chip).ScrollIntoView());
        view.Focus();
        return true;
    }
}
