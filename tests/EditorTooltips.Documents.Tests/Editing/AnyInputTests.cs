using EditorTooltips.Testing;

namespace EditorTooltips.Documents.Tests;

public sealed class AnyInputTests
{
    private static readonly Dictionary<string, Func<MarkdownDocument, TextSelection, DocumentEdit>> Edits = new(
    [
        new("bold", (document, selection) => MarkEdits.Toggle(document, selection, Marks.Bold)),
        new("code", (document, selection) => MarkEdits.Toggle(document, selection, Marks.Code)),
        new("underline", (document, selection) => MarkEdits.Toggle(document, selection, Marks.Underline)),
        new("clear", MarkEdits.Clear),
        new("link", (document, selection) => LinkEdits.Set(document, selection, new LinkTarget("u"))),
        new("relabel", (document, selection) => LinkEdits.Set(document, selection, new LinkTarget("https://a.test", "[t]"))),
        new("unlink", LinkEdits.Remove),
        new("image", (document, selection) => LinkEdits.InsertImage(document, selection, new LinkTarget("i.png"))),
        new("rule", BlockEdits.InsertRule),
        new("table", BlockEdits.InsertTable),
        new("enter", KeyEdits.Enter),
        new("break", KeyEdits.HardBreak),
        new("indent", KeyEdits.Indent),
        new("outdent", KeyEdits.Outdent),
        new("backspace", KeyEdits.Backspace),
        new("delete", KeyEdits.Delete),
        .. new[] { "", " ", "x", "*", "a\n\nb" }.Select(text => Entry($"type '{text}'", (document, selection) => TextEdits.Type(document, selection.Range, text, []))),
        Entry("type bold", (document, selection) => TextEdits.Type(document, selection.Range, "x", [new(Marks.Bold, MarkIntent.Extend), new(Marks.Italic, MarkIntent.End)])),
        .. Enum.GetValues<BlockKind>().Select(kind => Entry($"{kind}", (document, selection) => BlockEdits.Toggle(document, selection, kind))),
    ]);

    [Fact]
    public void Every_edit_of_any_selection_in_any_text_gives_changes_and_a_selection_that_fit()
    {
        IReadOnlyList<SpecExample> examples = SpecExample.ArePresent ? SpecExample.All() : [];
        var failures = new Failures();
        for (int seed = 0; seed < 1000 * Failures.Scale; seed++)
        {
            var random = new RandomMarkdown(seed);
            string text = examples.Count > 0 && seed % 2 == 0 ? random.Pick(examples).Markdown : random.Jumble(random.Random.Next(1, 7), random.Pick(["\n", "\r\n"]));
            var document = MarkdownDocument.Parse(text, Schema.Gfm);
            TextSelection selection = random.Selection(text);
            foreach ((string name, Func<MarkdownDocument, TextSelection, DocumentEdit> make) in Edits)
            {
                Exception error = Record.Exception(() =>
                {
                    DocumentEdit edit = make(document, selection);
                    Assert.InRange(edit?.Selection.To ?? 0, 0, document.Apply(edit?.Changes ?? ChangeSet.Empty).Length);
                    Assert.InRange(edit?.Selection.From ?? 0, 0, int.MaxValue);
                });
                if (error is not null)
                    failures.Add(name, text.Insert(selection.To, "»").Insert(selection.From, "«"), error.Message, error.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains(".cs:", StringComparison.Ordinal))?.Split('/')[^1]);
            }
        }

        failures.AssertNone();
    }

    [Fact]
    public void Enter_in_a_numbered_list_numbers_its_own_items_and_changes_no_structure()
    {
        // No marker gets narrower here: an item that does can take in lines that were indented too little for it.
        string[] lines = ["9. a", "1. b", "2. c", "3.", "4.   d", "1) e", "", "", "   f", "   1. h", "lazy", "# j", "   ```", "> k", "- m"];
        var failures = new Failures();
        for (int seed = 0; seed < 1000; seed++)
        {
            var random = new Random(seed);
            string prefix = random.GetItems(["", "", "> ", " "], 1)[0], ending = seed % 2 == 0 ? "\n" : "\r\n";
            string first = $"{prefix}{random.GetItems([1, 7, 8, 97], 1)[0]}. a";
            var document = MarkdownDocument.Parse(first + string.Concat(random.GetItems(lines, 7).Prepend("2. b").Select(line => ending + prefix + line)), Schema.Gfm);

            DocumentEdit edit = KeyEdits.Enter(document, TextSelection.Caret(first.Length));
            MarkdownDocument after = document.Apply(edit.Changes);

            List<string> shape = Shape(document);
            shape.Insert(shape.IndexOf($"{Nodes.Paragraph}") + 1, $"{Nodes.ListItem}");
            bool counts = after.LineAt(0).Prefixes[^1].Node.Parent.Children.All(item => after.Text.GetText(item.Markup[0]) == $"{item.Number}.");
            if (!counts || !shape.SequenceEqual(Shape(after)) || Rest(document) != Rest(after))
                failures.Add("enter", document.ToString(), after.ToString());
        }

        failures.AssertNone();

        static List<string> Shape(MarkdownDocument document) => [.. document.BlocksIn(new SourceRange(0, document.Length)).Select(block => $"{block.Type}")];

        static string Rest(MarkdownDocument document) => document.GetText(document.LineAt(0).Prefixes[^1].Node.Parent.Range.To, document.Length);
    }

    private static KeyValuePair<string, Func<MarkdownDocument, TextSelection, DocumentEdit>> Entry(string name, Func<MarkdownDocument, TextSelection, DocumentEdit> edit) => new(name, edit);
}
