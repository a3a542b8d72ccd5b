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

    private static KeyValuePair<string, Func<MarkdownDocument, TextSelection, DocumentEdit>> Entry(string name, Func<MarkdownDocument, TextSelection, DocumentEdit> edit) => new(name, edit);
}
