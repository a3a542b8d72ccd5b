using Avalonia;
using Avalonia.Automation;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Paste;

namespace EditorTooltips;

/// <summary>Hands a control's properties to its editor one by one, so that a property that was left alone overwrites no configuration.</summary>
internal sealed class ControlSettings(MarkdownEditor owner)
{
    private static readonly Dictionary<AvaloniaProperty, Action<MarkdownEditor, Ctx>> Writers = new()
    {
        [MarkdownEditor.IsReadOnlyProperty] = (control, ctx) => SetOption(ctx, options => options with { Editable = !control.IsReadOnly }),
        [MarkdownEditor.ModeProperty] = (control, ctx) => SetOption(ctx, options => options with { Mode = control.Mode }),
        [MarkdownEditor.IsSourceModeProperty] = (control, ctx) => SetOption(ctx, options => options with { SourceMode = control.IsSourceMode }),
        [MarkdownEditor.PlaceholderProperty] = (control, ctx) => SetOption(ctx, options => options with { Placeholder = control.Placeholder }),
        [MarkdownEditor.BasePathProperty] = (control, ctx) => ctx.Set(EditorSlices.BasePath, control.BasePath),
        [MarkdownEditor.ImageFolderProperty] = (control, ctx) => ctx.Update(PastePlugin.Options, options => options with { ImageFolder = control.ImageFolder }),
        [AutomationProperties.NameProperty] = (control, ctx) => ctx.Update(EditorSlices.RootAttributes, attributes => attributes with
        {
            AutomationName = AutomationProperties.GetName(control) ?? attributes.AutomationName,
        }),
    };

    private readonly HashSet<AvaloniaProperty> _changedWhileStarting = [];
    private EditorView? _view;

    /// <summary>For an editor that is being created.</summary>
    public void Configure(Ctx ctx)
    {
        _changedWhileStarting.Clear();
        foreach (AvaloniaProperty property in Writers.Keys.Where(owner.IsSet))
            Writers[property](owner, ctx);
    }

    public void Attach(EditorView view)
    {
        _view = view;
        foreach (AvaloniaProperty property in _changedWhileStarting)
            Writers[property](owner, view.Ctx);
        ShowOnControl(view.Options);
        view.Ctx.Subscribe(EditorSlices.ViewOptions, ShowOnControl);
    }

    public void OnChanged(AvaloniaProperty property)
    {
        if (!Writers.TryGetValue(property, out Action<MarkdownEditor, Ctx>? write))
            return;

        if (_view is { IsClosed: false } view)
            write(owner, view.Ctx);
        else
            _changedWhileStarting.Add(property);
    }

    private static void SetOption(Ctx ctx, Func<ViewOptions, ViewOptions> change) => ctx.Update(EditorSlices.ViewOptions, change);

    private void ShowOnControl(ViewOptions options)
    {
        Show(MarkdownEditor.IsReadOnlyProperty, !options.Editable);
        Show(MarkdownEditor.ModeProperty, options.Mode);
        Show(MarkdownEditor.IsSourceModeProperty, options.SourceMode);
    }

    private void Show<T>(StyledProperty<T> property, T value)
    {
        if (!EqualityComparer<T>.Default.Equals(owner.GetValue(property), value))
            owner.SetCurrentValue(property, value);
    }
}
