using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.ApplicationLifetimes;
using Avalonia.LogicalTree;

namespace EditorTooltips;

/// <summary>Where the editor's control is put. A panel, a content control, a border or a name converts to it.</summary>
public sealed class EditorRoot
{
    private readonly Func<Control> _find;

    private EditorRoot(Func<Control> find) => _find = find;

    /// <inheritdoc cref="FromControl" />
    public static implicit operator EditorRoot(Control control) => FromControl(control);

    /// <summary>The control of this name in any of the application's windows.</summary>
    public static implicit operator EditorRoot(string name) => FromName(name);

    /// <summary>A panel gains a child; a content control or a decorator has its content replaced until the editor is destroyed.</summary>
    public static EditorRoot FromControl(Control control)
    {
        ArgumentNullException.ThrowIfNull(control);
        return new EditorRoot(() => control);
    }

    /// <summary>A control that is looked up when the view is made.</summary>
    /// <param name="name">Its <c>Name</c>.</param>
    /// <param name="within">Where to look. Default: the application's windows.</param>
    public static EditorRoot FromName(string name, Control? within = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return new EditorRoot(() =>
            (within is null ? TopControls() : [within]).SelectMany(top => top.GetSelfAndLogicalDescendants()).OfType<Control>().FirstOrDefault(control => control.Name == name)
            ?? throw new InvalidOperationException(within is null
                ? $"No window of the application lifetime has a control named '{name}'. Say where to look with EditorRoot.FromName(name, within)."
                : $"The {within.GetType().Name} has no control named '{name}'."));
    }

    /// <returns>What takes the control out again.</returns>
    internal Action Mount(Control editor)
    {
        switch (_find())
        {
            case Panel panel:
                panel.Children.Add(editor);
                return () => panel.Children.Remove(editor);
            case ContentControl content:
                return Replace(content, ContentControl.ContentProperty, editor);
            case Decorator decorator:
                return Replace(decorator, Decorator.ChildProperty, editor);
            case var other:
                throw new InvalidOperationException($"A {other.GetType().Name} cannot hold the editor. The root must be a panel, a content control or a decorator.");
        }
    }

    private static Action Replace(Control root, AvaloniaProperty property, Control editor)
    {
        object? before = root.GetValue(property);
        root.SetCurrentValue(property, editor);
        return () =>
        {
            if (root.GetValue(property) == editor)
                root.SetCurrentValue(property, before);
        };
    }

    private static IEnumerable<Control> TopControls() => Application.Current?.ApplicationLifetime switch
    {
        IClassicDesktopStyleApplicationLifetime { MainWindow: { } main } desktop => [main, .. desktop.Windows],
        IClassicDesktopStyleApplicationLifetime desktop => desktop.Windows,
        ISingleViewApplicationLifetime { MainView: { } view } => [view],
        _ => [],
    };
}
