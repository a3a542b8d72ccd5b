using System.Globalization;
using Avalonia;
using Avalonia.Headless.XUnit;
using Avalonia.Input;
using Avalonia.Media;
using EditorTooltips.Plugins.Spelling;
using EditorTooltips.Plugins.Tests.Toolbar;
using EditorTooltips.Testing;

namespace EditorTooltips.Plugins.Tests.Spelling;

public sealed class SpellingTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();
    private readonly SpellingDictionary _dictionary;

    public SpellingTests() => _dictionary = new SpellingDictionary(Write("en_GB", "6\nhello\nworld/S\nword\nthe\ndon't\ncafé\n"));

    public void Dispose() => _folder.Delete(recursive: true);

    [AvaloniaFact]
    public async Task The_systems_English_dictionary_knows_the_stored_words_and_corrects_others()
    {
        CultureInfo.CurrentCulture = new CultureInfo("en-US");
        Assert.SkipWhen(SpellingDictionary.FindInstalled(CultureInfo.CurrentCulture) is null, "No English Hunspell dictionary is installed.");
        List<string> stored = ["Zork"];
        await using TestEditor test = await TestEditor.OpenAsync("Zork doesn’t recieve", editor =>
        {
            editor.UseGfm();
            if (SpellingDictionary.FindInstalled(CultureInfo.CurrentCulture) is { } path)
            {
                var dictionary = new SpellingDictionary(path) { AddedWords = stored };
                dictionary.WordAdded += (_, word) => stored.Add(word);
                editor.UseSpelling(dictionary);
            }
        });

        await UntilAsync(test, () => IsWrongAt(test, 15));
        test.Press("Alt+F10");
        await UntilAsync(test, () => test.Surface("Spelling") is not null);

        Assert.Contains("receive", test.Buttons());
        Assert.Equal((false, false), (IsWrongAt(test, 1), IsWrongAt(test, 7)));
    }

    [AvaloniaTheory]
    [InlineData("Hello worlds, don’t caf&eacute; **hel**lo wrld", "wrld")]
    [InlineData("# helo\n\n> - [ ] *wrld*\n\n| teh |\n|---|\n| [wrod](xyz) |", "helo wrld teh wrod")]
    [InlineData("---\nxyz: xyz\n---\n`xyz` `xyz`s <kbd>xyz</kbd> <xyz xyz> ![xyz](xyz) wrld\n\n```xyz\nxyz\n```\n\n    xyz\n\n[xyz]: xyz", "wrld")]
    [InlineData("https://xyz.test/xyz xyz@xyz.test xyz/xyz xyz.md xyz_xyz xyzXyz XYZ xyz2 #xyz 日本語 wrld.", "wrld")]
    public async Task Only_prose_is_checked(string text, string wrong)
    {
        await using TestEditor test = await OpenAsync(text, wrong.Split(' ')[0]);

        IEnumerable<string> words = System.Text.RegularExpressions.Regex.Matches(text, @"\p{L}+").Where(word => IsWrongAt(test, word.Index + 1)).Select(word => word.Value);

        Assert.Equal(wrong.Split(' '), words);
    }

    [AvaloniaFact]
    public async Task A_word_is_underlined_only_once_the_caret_has_left_it()
    {
        await using TestEditor test = await OpenAsync("helo\n\n‸", "helo");
        test.Press("Ctrl+End");
        test.Type("wrld");
        test.Advance(1000);
        Assert.False(HasLine(test, "wrld"));

        test.Type(" ");

        await UntilAsync(test, () => HasLine(test, "wrld"));
        Assert.True(HasLine(test, "helo"));
    }

    [AvaloniaFact]
    public async Task Resting_on_a_word_offers_corrections_and_a_click_writes_one_and_leaves_the_caret()
    {
        await using TestEditor test = await OpenAsync("the **wrld** hello", "wrld");
        test.Select(test.Text.Length);

        test.Window.MoveTo(test.RectOf("wrld").Center);
        await UntilAsync(test, () => test.Surface("Spelling") is not null);
        test.Click("world");

        Assert.Equal(("the **world** hello‸", null), (test.Marked, test.Surface("Spelling")));
        test.Press("Ctrl+Z");
        Assert.Equal("the **wrld** hello", test.Text);
    }

    [AvaloniaTheory]
    [InlineData(EditorMode.Live)]
    [InlineData(EditorMode.Rich)]
    public async Task The_keyboard_corrects_a_word_that_runs_across_a_mark(EditorMode mode)
    {
        await using TestEditor test = await OpenAsync("the **he**lo", "lo");
        test.SetOptions(options => options with { Mode = mode });

        test.Press("Ctrl+OemPeriod");
        await UntilAsync(test, () => test.Surface("Spelling") is not null);
        Assert.Equal("hello", test.Focused());
        test.Press("Enter");

        Assert.Equal(("the **hello**", true), (test.Text, test.View.HasFocus));
    }

    [AvaloniaTheory]
    [InlineData("Ignore", true)]
    [InlineData("Add", false)]
    public async Task Ignore_holds_for_one_editor_and_Add_for_all_that_share_the_dictionary(string button, bool staysWrongElsewhere)
    {
        await using TestEditor other = await OpenAsync("Zork", "Zork");
        await using TestEditor test = await OpenAsync("zork the zork", "zork");
        List<string> stored = [];
        _dictionary.WordAdded += (_, word) => stored.Add(word);

        test.Window.Click(test.RectOf("zork").Center, button: MouseButton.Right);
        await UntilAsync(test, () => test.Surface("Spelling") is not null);
        test.Click(button);

        Assert.Equal((false, false, staysWrongElsewhere), (IsWrongAt(test, 1), IsWrongAt(test, 10), IsWrongAt(other, 1)));
        Assert.Equal(staysWrongElsewhere ? [] : ["zork"], stored);
    }

    [AvaloniaFact]
    public async Task Text_is_checked_when_it_comes_into_sight_and_not_in_a_read_only_editor()
    {
        await using TestEditor test = await OpenAsync($"helo{string.Concat(Enumerable.Repeat("\n\nhello world", 2000))} wrld", "helo");
        Assert.False(IsWrongAt(test, test.Text.Length));

        test.Press("Ctrl+End");
        await UntilAsync(test, () => HasLine(test, "wrld"));
        test.SetOptions(options => options with { Editable = false });

        Assert.False(HasLine(test, "wrld"));
    }

    [AvaloniaFact]
    public async Task A_dictionary_that_is_missing_is_refused_and_an_empty_one_is_reported_once()
    {
        Assert.Contains("none.dic is missing", Assert.Throws<FileNotFoundException>(() => new SpellingDictionary("none.dic")).Message);
        await using TestEditor test = await TestEditor.OpenAsync("word ‸", editor => editor.UseGfm().UseSpelling(new SpellingDictionary(Write("empty", ""))));
        List<Hosting.PluginException> failures = [];

        await UntilAsync(test, () => (failures = [.. test.TakeFailures()]).Count > 0);
        test.Type("more ");
        test.Advance(1000);

        Assert.Contains("empty.dic holds no words", Assert.Single(failures).Message);
        Assert.Equal("word more ", test.Text);
    }

    [Theory]
    [InlineData("en-GB", "en_GB")]
    [InlineData("en-US", "en_US")]
    [InlineData("", "en_US")]
    [InlineData("en-NZ", "en_GB")]
    [InlineData("de-DE", null)]
    public void The_installed_dictionary_is_that_of_the_region_or_else_of_the_language(string culture, string? found)
    {
        Write("en_US", "1\ncolor\n");
        Assert.Equal(found, Path.GetFileNameWithoutExtension(SpellingDictionary.FindInstalled(new CultureInfo(culture), ["nowhere", _folder.FullName])));
    }

    private static bool IsWrongAt(TestEditor test, int offset)
    {
        test.Select(offset);
        return test.View.Commands.CanExecute(SpellingPlugin.Correct);
    }

    private static bool HasLine(TestEditor test, string word)
    {
        Rect row = test.RectOf(word);
        var picture = Picture.Of(test.Window);
        static bool IsRed(Color pixel) => pixel.R - pixel.G > 80 && Math.Abs(pixel.G - pixel.B) < 15;
        return Enumerable.Range(0, (int)row.Width).Count(x => Enumerable.Range(0, (int)row.Height).Any(y => IsRed(picture.At(row.TopLeft + new Point(x, y))))) > row.Width / 2;
    }

    private static Task UntilAsync(TestEditor test, Func<bool> condition) => test.Window.UntilAsync(() =>
    {
        test.Advance(100);
        return condition();
    });

    private async Task<TestEditor> OpenAsync(string marked, string firstWrong)
    {
        TestEditor test = await TestEditor.OpenAsync(marked, editor => editor.UseGfm().UseSpelling(_dictionary));
        await UntilAsync(test, () => IsWrongAt(test, test.RangeOf(firstWrong).From + 1));
        return test;
    }

    private string Write(string name, string words)
    {
        string path = Path.Combine(_folder.FullName, $"{name}.dic");
        File.WriteAllText(path, words);
        File.WriteAllText(Path.ChangeExtension(path, ".aff"), "SET UTF-8\nTRY elodhrw\nSFX S Y 1\nSFX S 0 s .\n");
        return path;
    }
}
