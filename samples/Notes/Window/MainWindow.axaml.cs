using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Platform.Storage;
using Avalonia.Styling;
using Avalonia.Threading;
using EditorTooltips;
using EditorTooltips.Plugins.Links;
using EditorTooltips.Plugins.Spelling;

namespace Notes;

internal sealed partial class MainWindow : Window
{
    private static readonly TimeSpan DiskLook = TimeSpan.FromSeconds(1);

    private readonly DataFolder _data;
    private bool _mayClose;

    public MainWindow(OpenNote note, FileCommands files, Prompt prompt, Recovery recovery, DataFolder data, NotesDictionary dictionary, TimeProvider time)
    {
        InitializeComponent();
        Dictionary = dictionary;
        (Note, Files, _data) = (note, files, data);
        Apply(Settings = Settings.Load(data));
        Status.Child = new StatusBar(note, files, time);
        Layers.Children.Add(prompt);
        Menus.Fill(this);

        note.Replaced += Mount;
        note.Changed += () => Title = $"{(note.IsDirty ? "• " : "")}{note.Name} – Notes";
        recovery.Failed += News.Tell;
        prompt.PropertyChanged += (_, change) =>
        {
            if (change.Property == IsVisibleProperty && (Body.IsEnabled = !prompt.IsVisible))
                note.Editor?.View.Focus();
        };
        MenuBar.Closed += (_, _) => Dispatcher.Post(TakeFocusFromMenu, DispatcherPriority.Send);
        AddHandler(LinkPlugin.OpeningEvent, OnLinkOpening);
        AddHandler(DragDrop.DragOverEvent, (_, e) => e.DragEffects = DroppedPath(e) is null ? DragDropEffects.None : DragDropEffects.Copy);
        AddHandler(DragDrop.DropEvent, (_, e) => _ = DroppedPath(e) is { } path ? files.OpenAsync(path) : null);

        ITimer watch = time.CreateTimer(_ => Dispatcher.Post(() => _ = IsVisible ? files.FollowDiskAsync() : null), null, DiskLook, DiskLook);
        Opened += async (_, _) =>
        {
            note.Editor?.View.Focus();
            await recovery.OfferAsync(News, files);
        };
        Closed += async (_, _) =>
        {
            watch.Dispose();
            recovery.End();
            if (note.Editor is { } editor)
                await editor.DisposeAsync();
        };
    }

    public OpenNote Note { get; }

    public FileCommands Files { get; }

    public NotesDictionary Dictionary { get; }

    public Settings Settings { get; private set; }

    public void Change(Settings settings)
    {
        Apply(Settings = settings);
        try
        {
            settings.Save(_data);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            News.Tell($"The setting cannot be stored: {error.Message}");
        }
    }

    public void ToggleInspector()
    {
        Side.IsVisible = !Side.IsVisible;
        if (Side.IsVisible && Note.Editor is { } editor)
            Inspector.Show(editor.Inspect());
    }

    protected override void OnClosing(WindowClosingEventArgs e)
    {
        base.OnClosing(e);
        e.Cancel = !_mayClose && (Note.IsDirty || (Files.IsBusy && Note.Editor is not null));
        if (e.Cancel && Body.IsEnabled)
        {
            _ = Files.CloseAsync(() =>
            {
                _mayClose = true;
                Close();
            });
        }
    }

    /// <summary>An Escape that nothing else wanted leads back to the text.</summary>
    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        if (e.Key == Key.Escape && Body.IsEnabled)
            Note.Editor?.View.Focus();
    }

    private static string? DroppedPath(DragEventArgs e) => e.DataTransfer.TryGetFile()?.TryGetLocalPath();

    private async void OnLinkOpening(object? sender, LinkOpeningEventArgs e)
    {
        e.Handled = Path.GetExtension(e.Path)?.ToUpperInvariant() is ".MD" or ".MARKDOWN";
        if (!e.Handled)
            return;

        await Files.OpenAsync(e.Path);
        if (Note.File?.Path == e.Path && Note.Editor?.View is { } view && e.Address.Split('#', 2) is [_, var slug]
            && view.State.Document.Headings.FirstOrDefault(heading => heading.Slug == Uri.UnescapeDataString(slug)) is { } target)
        {
            view.Dispatch(view.State.CreateTransaction().Select(target.Range.To).ScrollIntoView());
        }
    }

    /// <summary>Avalonia leaves the focus on a menu that has closed. The chosen command may have put it somewhere better.</summary>
    private void TakeFocusFromMenu()
    {
        if (!MenuBar.IsOpen && FocusManager.GetFocusedElement() is null or MenuItem or Menu)
            Note.Editor?.View.Focus();
    }

    private void Mount(Editor editor)
    {
        Find.Close();
        Page.Child = editor.View.Control;
        editor.PluginFailed += (_, failure) => News.Tell(failure.Message);
        Apply(Settings);
        editor.Ctx.Subscribe(EditorSlices.ViewOptions, RememberSourceMode);
        if (Side.IsVisible)
            Inspector.Show(editor.Inspect());
        editor.View.Focus();
    }

    /// <summary>The editor has a shortcut of its own for that.</summary>
    private void RememberSourceMode(ViewOptions options)
    {
        if (options.SourceMode != Settings.Source)
            Change(Settings with { Source = options.SourceMode });
    }

    private void Apply(Settings settings)
    {
        if (Note.Editor?.View.Options is { } shown && settings.ApplyTo(shown) != shown)
            Note.Editor.Ctx.Update(EditorSlices.ViewOptions, settings.ApplyTo);

        RequestedThemeVariant = settings.Dark is not { } dark ? ThemeVariant.Default : dark ? ThemeVariant.Dark : ThemeVariant.Light;
        OutlineSide.IsVisible = settings.Outline;
        Outline.Follow(settings.Outline ? Note.Editor?.View : null);
        Note.Editor?.Ctx.Set(SpellingPlugin.Dictionary, settings.Spelling ? Dictionary.Words : null);
        Note.Editor?.Ctx.Update(LinkPlugin.Options, options => options with { WebCards = settings.WebCards, RemoteImages = settings.WebImages });
    }
}
