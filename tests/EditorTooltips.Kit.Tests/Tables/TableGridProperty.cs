using System.Net;
using System.Text.RegularExpressions;
using Avalonia.Headless.XUnit;
using EditorTooltips.Documents;
using EditorTooltips.Plugins.Tables;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Tables;

/// <summary>Works at random in tables of every spelling, and compares what GitHub's parser reads with a plain grid of strings.</summary>
public partial class TableGridProperty
{
    private const int Tables = 24;
    private const int StepsInEach = 16;

    private static readonly string[] Words = ["a", "cat", "", "", "two words", "x|y", "é你", "12"];
    private static readonly string[] Keys = ["k", "|", "7", "é", "-", "#", ">", ":"];

    [AvaloniaTheory(Skip = GitHub.AbsentReason, SkipUnless = nameof(GitHub.IsInstalled), SkipType = typeof(GitHub))]
    [InlineData(EditorMode.Live)]
    [InlineData(EditorMode.Rich)]
    public async Task Keys_and_commands_change_the_grid_as_they_seem_to(EditorMode mode)
    {
        var cases = new Cases(Tables);
        await using TestEditor test = await TestEditor.OpenAsync("", editor => editor.UseGfm().UseTableTools(), width: 600, height: 400);
        test.SetOptions(options => options with { Mode = mode });
        foreach (RandomMarkdown random in cases.Seeds())
        {
            var grid = new Grid(random);
            string original = grid.Write();
            test.Load(original, TextSelection.Caret(original.IndexOf("Head", StringComparison.Ordinal)));
            test.Press("End");
            for (int step = 0; step < StepsInEach && TakeStep(test, grid, random, cases); step++)
                Assert.Empty(test.TakeFailures());

            while (test.View.Commands.Execute(CoreCommands.Undo))
                test.Window.Settle();
            cases.Judge(test.Text == original ? null : "undo", original, test.Text);
        }

        cases.AssertHeld(leastJudged: Tables * (StepsInEach + 1));
    }

    private static bool TakeStep(TestEditor test, Grid grid, RandomMarkdown random, Cases cases)
    {
        string before = test.Marked;
        string[] linesBefore = test.Text.Split('\n');
        (string name, bool keepsToRow) = Act(test, grid, random);

        string found = Read(test.Text);
        bool keptOtherRows = !keepsToRow || linesBefore.Except(test.Text.Split('\n')).Count() <= 1;
        string? fault = found != grid.ToString() ? $"expected {grid} but got {found}" : keptOtherRows ? null : "another row changed";
        cases.Judge(fault, before, name, test.Marked);
        return fault is null;
    }

    /// <summary>Each step leaves the caret at the end of the model's current cell.</summary>
    private static (string Name, bool KeepsToRow) Act(TestEditor test, Grid grid, RandomMarkdown random)
    {
        bool isLastRow = grid.Row == grid.Rows.Count - 1;
        bool isLastColumn = grid.Column == grid.Width - 1;
        return random.Random.Next(20) switch
        {
            < 4 => Type(random.Pick(Keys)),
            4 or 5 => Press(() => grid.Cell = grid.Cell[..Math.Max(0, grid.Cell.Length - 1)], "Back"),
            6 => Press(() => { }, "Delete"),
            7 or 8 => Press(grid.Next, "Tab", "End") with { Item2 = false },
            9 when grid.Row + grid.Column > 0 => Press(grid.Previous, "Shift+Tab", "End"),
            10 when !isLastRow => Press(grid.Enter, "Enter"),
            11 => Run(TableCommands.InsertRowBelow, () => grid.InsertRow(grid.Row + 1)),
            12 => Run(TableCommands.InsertRowAbove, () => grid.InsertRow(grid.Row)),
            13 when grid.Width < 4 => Run(TableCommands.InsertColumnLeft, () => grid.InsertColumn(grid.Column)),
            14 when grid.Width < 4 => Run(TableCommands.InsertColumnRight, () => grid.InsertColumn(grid.Column + 1)),
            15 when grid.Rows.Count > 2 => Run(TableCommands.DeleteRow, grid.DeleteRow),
            16 when grid.Width > 1 => Run(TableCommands.DeleteColumn, grid.DeleteColumn),
            17 when !isLastRow => Run(TableCommands.MoveRowDown, grid.MoveRowDown),
            18 when !isLastColumn => Run(TableCommands.MoveColumnRight, grid.MoveColumnRight),
            19 when !isLastColumn && grid.Rows[grid.Row][grid.Column + 1].Length > 0 => Press(grid.EmptyTwoCells, "Shift+Right", "Delete"),
            _ => Run(TableCommands.AlignRight, () => grid.IsRight[grid.Column] ^= true),
        };

        (string, bool) Type(string key)
        {
            test.Type(key);
            grid.Cell += key;
            return ($"type {key}", true);
        }

        (string, bool) Press(Action model, params string[] gestures)
        {
            test.Press(gestures);
            model();
            return (string.Join(' ', gestures), true);
        }

        (string, bool) Run(CommandKey command, Action model)
        {
            test.View.Commands.Execute(command);
            test.Window.Settle();
            model();
            return (command.ToString(), false);
        }
    }

    /// <summary>All that GitHub shows, in the form of <see cref="Grid.ToString"/>.</summary>
    private static string Read(string markdown)
    {
        string html = GitHub.Html(markdown).Replace("</tr>", "/", StringComparison.Ordinal).Replace(" align=\"right\">", ">→", StringComparison.Ordinal);
        return WebUtility.HtmlDecode(Tag().Replace(CellEnd().Replace(html, "¦"), ""));
    }

    [GeneratedRegex("</t[dh]>")]
    private static partial Regex CellEnd();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    private sealed class Grid
    {
        private readonly RandomMarkdown _random;

        public Grid(RandomMarkdown random)
        {
            _random = random;
            int width = random.Random.Next(2, 4);
            Rows = [.. Enumerable.Range(0, random.Random.Next(2, 5)).Select(_ => Enumerable.Range(0, width).Select(_ => random.Pick(Words)).ToList())];
            Rows[0][0] = "Head";
            IsRight = [.. Enumerable.Repeat(false, width)];
        }

        public List<List<string>> Rows { get; }

        public List<bool> IsRight { get; }

        public int Row { get; private set; }

        public int Column { get; private set; }

        public int Width => IsRight.Count;

        public string Cell { get => Rows[Row][Column]; set => Rows[Row][Column] = value; }

        /// <summary>Lined up or tight, with outer pipes or without, with short rows, in a quote or an item, with either line ending.</summary>
        public string Write()
        {
            int style = _random.Random.Next(4);
            bool isBare = style == 3 && Rows.TrueForAll(row => row[0].Length > 0 && row[^1].Length > 0);
            List<string> lines = Rows.ConvertAll(row => Line(row == Rows[0] || style != 2 ? row : row[..Math.Max(1, row.FindLastIndex(cell => cell.Length > 0) + 1)]));
            lines.Insert(1, Line([.. IsRight.Select(_ => style == 0 ? "---------" : "---")]));
            (string first, string further) = _random.Pick([("", ""), ("", ""), ("> ", "> "), ("- ", "  ")]);
            return $"Above\n\n{first}{string.Join("\n" + further, lines)}\n\nBelow\n".ReplaceLineEndings(_random.Pick(["\n", "\r\n"]));

            string Line(List<string> cells)
            {
                IEnumerable<string> written = cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal).PadRight(style == 0 ? 9 : 0));
                return isBare ? string.Join(" | ", written) : style == 1 ? $"|{string.Join('|', written)}|" : $"| {string.Join(" | ", written)} |";
            }
        }

        public void Next()
        {
            Leave();
            (Row, Column) = Column + 1 < Width ? (Row, Column + 1) : (Row + 1, 0);
            if (Row == Rows.Count)
                InsertRow(Row);
        }

        public void Previous()
        {
            Leave();
            (Row, Column) = Column > 0 ? (Row, Column - 1) : (Row - 1, Width - 1);
        }

        public void Enter()
        {
            Leave();
            Column = 0;
            if (Rows[++Row].Exists(cell => cell.Length > 0))
                InsertRow(Row);
        }

        public void InsertRow(int index)
        {
            Rows.Insert(Row = index, [.. IsRight.Select(_ => "")]);
            Rows.ForEach(TrimAll);
        }

        public void InsertColumn(int index)
        {
            IsRight.Insert(Column = index, false);
            Rows.ForEach(row => row.Insert(index, ""));
            Rows.ForEach(TrimAll);
        }

        public void DeleteRow()
        {
            Rows.RemoveAt(Row);
            Row = Math.Min(Row, Rows.Count - 1);
        }

        public void DeleteColumn()
        {
            IsRight.RemoveAt(Column);
            Rows.ForEach(row => row.RemoveAt(Column));
            Column = Math.Min(Column, Width - 1);
        }

        public void MoveRowDown()
        {
            Leave();
            Rows.Reverse(Row++, 2);
        }

        public void MoveColumnRight()
        {
            Leave();
            Rows.ForEach(row => row.Reverse(Column, 2));
            IsRight.Reverse(Column++, 2);
        }

        public void EmptyTwoCells() => (Cell, Rows[Row][Column + 1]) = ("", "");

        public override string ToString() => "Above" + string.Concat(Rows.Select(row =>
            string.Concat(row.Select((cell, column) => $"{(IsRight[column] ? "→" : "")}{cell.Trim()}¦")) + "/")) + "Below";

        private static void TrimAll(List<string> row)
        {
            for (int column = 0; column < row.Count; column++)
                row[column] = row[column].Trim();
        }

        /// <summary>A space that Backspace left at a cell's end is padding once the caret has gone.</summary>
        private void Leave() => Cell = Cell.Trim();
    }
}
