using System.Windows.Input;
using Avalonia;
using Avalonia.Collections;
using Avalonia.Controls;
using Avalonia.Controls.Metadata;
using Avalonia.Controls.Primitives;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.Logging;
using Avalonia.Media;
using Avalonia.Styling;
using EditorTooltips.Floating;
using EditorTooltips.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace EditorTooltips;

/// <summary>
/// A rich-text Markdown editor with the usual plugins. Its editor starts when it first enters a window, keeps its
/// history while the control is out of sight, and is disposed when that window closes.
/// </summary>
[TemplatePart(MarkdownEditorTheme.HostPart, typeof(Decorator), IsRequired = true)]
[PseudoClasses(":empty", ":readonly", ":rich", ":source")]
public class MarkdownEditor : TemplatedControl, IAsyncDisposable
{
    /// <summary>Defines <see cref="Markdown"/>.</summary>
    public static readonly DirectProperty<MarkdownEditor, string> MarkdownProperty = AvaloniaProperty.RegisterDirect<MarkdownEditor, string>(
        nameof(Markdown), owner => owner.Markdown, (owner, value) => owner.Markdown = value, "", BindingMode.TwoWay);

    /// <summary>Defines <see cref="IsReadOnly"/>.</summary>
    public static readonly StyledProperty<bool> IsReadOnlyProperty = AvaloniaProperty.Register<MarkdownEditor, bool>(nameof(IsReadOnly));

    /// <summary>Defines <see cref="Mode"/>.</summary>
    public static readonly StyledProperty<EditorMode> ModeProperty = AvaloniaProperty.Register<MarkdownEditor, EditorMode>(nameof(Mode));

    /// <summary>Defines <see cref="IsSourceMode"/>.</summary>
    public static readonly StyledProperty<bool> IsSourceModeProperty = AvaloniaProperty.Register<MarkdownEditor, bool>(nameof(IsSourceMode), defaultBindingMode: BindingMode.TwoWay);

    /// <summary>Defines <see cref="Placeholder"/>.</summary>
    public static readonly StyledProperty<string?> PlaceholderProperty = AvaloniaProperty.Register<MarkdownEditor, string?>(nameof(Placeholder));

    /// <summary>Defines <see cref="BasePath"/>.</summary>
    public static readonly StyledProperty<string?> BasePathProperty = AvaloniaProperty.Register<MarkdownEditor, string?>(nameof(BasePath));

    /// <summary>Defines <see cref="ImageFolder"/>.</summary>
    public static readonly StyledProperty<string?> ImageFolderProperty = AvaloniaProperty.Register<MarkdownEditor, string?>(nameof(ImageFolder));

    /// <summary>Defines <see cref="Services"/>.</summary>
    public static readonly StyledProperty<IServiceProvider?> ServicesProperty = AvaloniaProperty.Register<MarkdownEditor, IServiceProvider?>(nameof(Services));

    /// <summary>Defines <see cref="MaxLines"/>.</summary>
    public static readonly StyledProperty<int> MaxLinesProperty = AvaloniaProperty.Register<MarkdownEditor, int>(nameof(MaxLines), validate: lines => lines >= 0);

    /// <summary>Defines <see cref="SubmitCommand"/>.</summary>
    public static readonly StyledProperty<ICommand?> SubmitCommandProperty = AvaloniaProperty.Register<MarkdownEditor, ICommand?>(nameof(SubmitCommand));

    private readonly EditorPage _page;
    private readonly ControlSettings _settings;
    private readonly BoundText _text;
    private readonly WindowWatch _window;
    private IEditorPlugin[] _used = [];
    private Outline? _headings;

    /// <summary>An empty editor.</summary>
    public MarkdownEditor()
    {
        _text = new BoundText(this, (before, after) => RaisePropertyChanged(MarkdownProperty, before, after));
        _window = new WindowWatch(this);
        _page = new EditorPage(this);
        _settings = new ControlSettings(this);
        (Focusable, IsTabStop) = (true, false);
        DefaultThemes.Use(this, MarkdownEditorTheme.Make);
        ShowPseudoClasses();
        Plugins.CollectionChanged += (_, _) => UsePlugins();
    }

    /// <summary>Raised before each editor is created: the place to call <c>Use</c> and <c>Configure</c>. The usual plugins are added afterwards.</summary>
    public event EventHandler<Editor>? EditorCreating;

    /// <summary>Raised once <see cref="Editor"/> is live.</summary>
    public event EventHandler<Editor>? EditorCreated;

    /// <summary>A plugin failed. If that was at the start, the control shows the message instead of an editor, and keeps <see cref="Markdown"/>.</summary>
    public event EventHandler<PluginException>? PluginFailed;

    /// <summary>For <c>BasedOn="{x:Static MarkdownEditor.DefaultTheme}"</c>. Each read makes a new one.</summary>
    public static ControlTheme DefaultTheme => MarkdownEditorTheme.Make();

    /// <summary>
    /// Always the current text. Bindings hear of an edit at once up to 65,536 characters; beyond, within 300 ms and before the
    /// application sees a shortcut, a press or a change of focus. Setting another text forgets the undo history. Null is empty.
    /// </summary>
    [System.Diagnostics.CodeAnalysis.AllowNull]
    public string Markdown
    {
        get => _text.Value;
        set => _text.Set(value ?? "");
    }

    /// <summary>Default: false.</summary>
    public bool IsReadOnly
    {
        get => GetValue(IsReadOnlyProperty);
        set => SetValue(IsReadOnlyProperty, value);
    }

    /// <summary>Whether people type Markdown, or edit as in a word processor. Default: <see cref="EditorMode.Live"/>.</summary>
    public EditorMode Mode
    {
        get => GetValue(ModeProperty);
        set => SetValue(ModeProperty, value);
    }

    /// <summary>Shows all markup. Ctrl+/ switches it too. Default: false.</summary>
    public bool IsSourceMode
    {
        get => GetValue(IsSourceModeProperty);
        set => SetValue(IsSourceModeProperty, value);
    }

    /// <summary>Shown while the text is empty. Default: none.</summary>
    public string? Placeholder
    {
        get => GetValue(PlaceholderProperty);
        set => SetValue(PlaceholderProperty, value);
    }

    /// <summary>The folder that relative links and images start from. Default: none.</summary>
    public string? BasePath
    {
        get => GetValue(BasePathProperty);
        set => SetValue(BasePathProperty, value);
    }

    /// <summary>The folder under <see cref="BasePath"/>, such as <c>assets</c>, that pasted and dropped pictures are saved in. Default: none.</summary>
    public string? ImageFolder
    {
        get => GetValue(ImageFolderProperty);
        set => SetValue(ImageFolderProperty, value);
    }

    /// <summary>A container; its <see cref="IEditorFactory"/>, if any, makes the editor. A change starts a new editor with the same text. Default: none.</summary>
    public IServiceProvider? Services
    {
        get => GetValue(ServicesProperty);
        set => SetValue(ServicesProperty, value);
    }

    /// <summary>The most rows of body text that it grows to before it scrolls, where it is as tall as its text. Default: 0, for no limit.</summary>
    public int MaxLines
    {
        get => GetValue(MaxLinesProperty);
        set => SetValue(MaxLinesProperty, value);
    }

    /// <summary>
    /// Runs on Enter, with the text as its parameter, unless a list of suggestions or an input method is open. Shift+Enter then
    /// breaks the line, or starts the next item. The text stays until the application clears it. Default: none.
    /// </summary>
    public ICommand? SubmitCommand
    {
        get => GetValue(SubmitCommandProperty);
        set => SetValue(SubmitCommandProperty, value);
    }

    /// <summary>Plugins beside the usual ones. A live editor follows the list.</summary>
    public AvaloniaList<IEditorPlugin> Plugins { get; } = [];

    /// <summary>For bindings such as <c>{Binding #editor.Commands.Bold}</c>.</summary>
    public MarkdownEditorCommands Commands { get; } = new();

    /// <summary>For bindings such as <c>IsChecked="{Binding #editor.States.Bold}"</c>.</summary>
    public MarkdownEditorStates States { get; } = new();

    /// <summary>The headings, for a list to bind to. They are followed from the first time that this is read.</summary>
    public Outline Headings
    {
        get
        {
            if (_headings is null)
                (_headings = new Outline()).Follow(View);
            return _headings;
        }
    }

    /// <summary>Null until the control enters a window, and after that has closed.</summary>
    public Editor? Editor { get; private set; }

    private EditorView? View => Editor is { Status: EditorStatus.Created } live ? live.View : null;

    /// <summary>Adds to the end of the text, as for a reply that streams in. The selection, the place on the page and the undo history stay.</summary>
    public void Append(string markdown) => _text.Append(markdown ?? throw new ArgumentNullException(nameof(markdown)));

    /// <summary>Disposes the editor and its scope without waiting for the window to close. The text stays, and entering a window again starts another.</summary>
    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        _text.Publish();
        (Editor? editor, Editor) = (Editor, null);
        if (editor is not null)
            await editor.DisposeAsync();
    }

    /// <inheritdoc />
    protected override void OnApplyTemplate(TemplateAppliedEventArgs e)
    {
        base.OnApplyTemplate(e);
        if (_page.Parent is Decorator old)
            old.Child = null;

        if (e.NameScope.Find(MarkdownEditorTheme.HostPart) is Decorator host)
            host.Child = _page;
        else
            Logger.TryGet(LogEventLevel.Error, "EditorTooltips")?.Log(this, "The template needs a Border named PART_Host to show the text.");
    }

    /// <inheritdoc />
    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        _window.Follow(TopLevel.GetTopLevel(this));
        if (Editor is null)
            Start();
    }

    /// <inheritdoc />
    protected override void OnGotFocus(FocusChangedEventArgs e)
    {
        base.OnGotFocus(e);
        if (e.Source == this)
            PassFocusOn();
    }

    /// <inheritdoc />
    protected override void OnLostFocus(FocusChangedEventArgs e)
    {
        _text.Publish();
        base.OnLostFocus(e);
    }

    /// <inheritdoc />
    protected override void OnDataContextBeginUpdate()
    {
        // The last moment at which a binding still leads to the note that was being edited.
        _text.Publish();
        base.OnDataContextBeginUpdate();
    }

    /// <inheritdoc />
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        AvaloniaProperty property = change.Property;
        if (property == ServicesProperty && Editor is not null)
        {
            _ = DisposeAsync().AsTask();
            Start();
        }
        else if (property == IsKeyboardFocusWithinProperty)
        {
            _text.Publish();
        }
        else
        {
            _page.OnOwnerChanged(change);
            _settings.OnChanged(property);
            if (property.OwnerType == typeof(MarkdownEditor))
                ShowPseudoClasses();
        }
    }

    private void ShowPseudoClasses()
    {
        PseudoClasses.Set(":empty", _text.IsEmpty);
        PseudoClasses.Set(":readonly", IsReadOnly);
        PseudoClasses.Set(":rich", Mode == EditorMode.Rich);
        PseudoClasses.Set(":source", IsSourceMode);
    }

    /// <summary>Void, so that an unforeseen error is not lost in a task that nobody awaits.</summary>
    private async void Start()
    {
        Editor editor = Editor = Services?.GetService<IEditorFactory>()?.Make() ?? Editor.Make(services: Services);
        string startedFrom = "";
        editor.PluginFailed += (_, failure) => OnPluginFailed(failure);
        editor.Configure(ctx => startedFrom = Configure(ctx), nameof(MarkdownEditor));
        Raise(EditorCreating, nameof(EditorCreating), editor);
        editor.UseKit().Use(new SubmitKeys(this, _text.Publish)).Use(_used = [.. Plugins]);
        _page.Child = null;
        try
        {
            await editor.CreateAsync();
        }
        catch (OperationCanceledException)
        {
            return;
        }
        catch (PluginException failure)
        {
            _page.Child = new SelectableTextBlock { Text = failure.Message, TextWrapping = TextWrapping.Wrap, Margin = EditorTheme.PagePadding.Light };
            editor.Report(failure);
            return;
        }

        if (Editor == editor && View is { } view)
            Adopt(view, startedFrom);
    }

    private void Adopt(EditorView view, string startedFrom)
    {
        _settings.Attach(view);
        _text.Attach(view, startedFrom);
        Commands.Attach(view);
        States.Attach(view);
        _headings?.Follow(view);
        if (IsFocused)
            PassFocusOn();
        Raise(EditorCreated, nameof(EditorCreated), Editor!);
    }

    private void Raise(EventHandler<Editor>? handlers, string name, Editor editor) =>
        Listeners.Raise(handlers, this, editor, error => editor.Report(new($"An {name} handler", "hearing of the editor", error)));

    /// <summary>The editor logs what a handler of its own event throws, so the errors of this one's are passed up to it.</summary>
    private void OnPluginFailed(PluginException failure)
    {
        List<Exception> errors = [];
        Listeners.Raise(PluginFailed, this, failure, errors.Add);
        if (errors.Count > 0)
            throw new AggregateException(errors);
    }

    private void PassFocusOn()
    {
        ApplyTemplate();
        UpdateLayout();
        View?.Focus();
    }

    /// <returns>The control's text at this moment.</returns>
    private string Configure(Ctx ctx)
    {
        _settings.Configure(ctx.Set(EditorSlices.Root, _page));
        if (!_text.IsUntouched)
            ctx.Set(EditorSlices.DefaultValue, Markdown);
        return Markdown;
    }

    private void UsePlugins()
    {
        _ = Editor?.RemoveAsync(_used.Except(Plugins));
        Editor?.Use(_used = [.. Plugins]);
    }
}
