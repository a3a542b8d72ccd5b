using System.Windows.Input;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Styling;
using EditorTooltips;

namespace Notes;

/// <summary>The menu bar, and the shortcuts that go with it.</summary>
internal sealed class Menus(MainWindow window)
{
    public static void Fill(MainWindow window) => window.MenuBar.ItemsSource = new Menus(window).Build();

    private MenuItem[] Build() =>
    [
        Menu(
            "_File",
            Item("_New", "Mod+N", () => window.Files.NewAsync()),
            Item("_Open…", "Mod+O", () => window.Files.OpenAsync()),
            new MenuItem { Header = "_Reopen in", ItemsSource = StatusBar.ReopenItems(window.Files) },
            new Separator(),
            Item("_Save", "Mod+S", () => window.Files.SaveAsync()),
            Item("Save _As…", "Mod+Shift+S", () => window.Files.SaveAsync(choosePath: true)),
            Item("_Export HTML…", null, () => window.Files.ExportHtmlAsync()),
            new Separator(),
            Item("_Quit", "Mod+Q", window.Close)),
        Menu(
            "_Edit",
            EditorItem("_Undo", CoreCommands.Undo),
            EditorItem("_Redo", CoreCommands.Redo),
            new Separator(),
            EditorItem("Cu_t", CoreCommands.Cut),
            EditorItem("_Copy", CoreCommands.Copy),
            EditorItem("_Paste", CoreCommands.Paste),
            EditorItem("Select _all", CoreCommands.SelectAll),
            new Separator(),
            Item("_Find…", "Mod+F", () => OpenFind(toReplace: false)),
            Item("Find _next", "F3", () => window.Find.Step(backwards: false)),
            Item("Find pre_vious", "Shift+F3", () => window.Find.Step(backwards: true)),
            Item("Rep_lace…", "Ctrl+H", () => OpenFind(toReplace: true))),
        Menu(
            "_View",
            Choice(Item("_Rich", null, () => window.Change(window.Settings with { Live = false, Source = false })), () => window.Settings is { Live: false, Source: false }),
            Choice(Item("_Live", null, () => window.Change(window.Settings with { Live = true, Source = false })), () => window.Settings is { Live: true, Source: false }),
            Choice(EditorItem("_Source", CoreCommands.ToggleSourceMode), () => window.Settings.Source),
            new Separator(),
            Switch(Item("_Dark", "Mod+Shift+D", () => window.Change(window.Settings with { Dark = !IsDark() })), IsDark),
            Switch(Item("_Outline", "Mod+Shift+O", () => window.Change(window.Settings with { Outline = !window.Settings.Outline })), () => window.Settings.Outline),
            SpellingItem(),
            Switch(Item("_Inspector", "Mod+Shift+I", window.ToggleInspector), () => window.Side.IsVisible),
            new Separator(),
            Switch(Item("Fetch link _cards from the web", null, () => window.Change(window.Settings with { WebCards = !window.Settings.WebCards })), () => window.Settings.WebCards),
            Switch(Item("Fetch i_mages from the web", null, () => window.Change(window.Settings with { WebImages = !window.Settings.WebImages })), () => window.Settings.WebImages)),
    ];

    /// <summary>Alt leads to the menus. Tab must not, or the keys after it are lost to the text.</summary>
    private static MenuItem Menu(string header, params Control[] items) => new() { Header = header, ItemsSource = items, IsTabStop = false };

    private MenuItem SpellingItem() => window.Dictionary.Words is null
        ? new MenuItem { Header = "Check spelling (no dictionary found)", IsEnabled = false }
        : Switch(Item("Check s_pelling", "F7", () => window.Change(window.Settings with { Spelling = !window.Settings.Spelling })), () => window.Settings.Spelling);

    private bool IsDark() => window.ActualThemeVariant == ThemeVariant.Dark;

    private MenuItem Item(string header, string? keys, Action run)
    {
        var item = new MenuItem { Header = header, Command = new Command(run, () => window.Body.IsEnabled) };
        if (keys is not null)
        {
            item.InputGesture = KeyGesture.Parse(keys.Replace("Mod", $"{Shortcut.Mod}", StringComparison.Ordinal));
            window.KeyBindings.Add(new KeyBinding { Gesture = item.InputGesture, Command = item.Command });
        }

        return item;
    }

    /// <summary>The editor handles the shortcut itself.</summary>
    private MenuItem EditorItem(string header, CommandKey command)
    {
        var item = new MenuItem { Header = header };
        window.Note.Replaced += editor => (item.Command, item.InputGesture) = (editor.Commands.ToCommand(command), editor.View.Keymap.GetGesture(command));
        return item;
    }

    private MenuItem Switch(MenuItem item, Func<bool> isOn)
    {
        item.ToggleType = MenuItemToggleType.CheckBox;
        window.MenuBar.Opened += (_, _) => item.IsChecked = isOn();
        return item;
    }

    private MenuItem Choice(MenuItem item, Func<bool> isOn)
    {
        Switch(item, isOn).ToggleType = MenuItemToggleType.Radio;
        return item;
    }

    private void OpenFind(bool toReplace)
    {
        if (window.Note.Editor is { } editor)
            window.Find.Open(editor.View, toReplace);
    }

    private sealed class Command(Action run, Func<bool> isAllowed) : ICommand
    {
        public event EventHandler? CanExecuteChanged
        {
            add { }
            remove { }
        }

        public bool CanExecute(object? parameter) => true;

        public void Execute(object? parameter)
        {
            if (isAllowed())
                run();
        }
    }
}
