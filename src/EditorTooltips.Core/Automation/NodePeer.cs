using Avalonia;
using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Avalonia.Controls;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>A heading, a link or a task, to a screen reader.</summary>
internal sealed class NodePeer(
    AutomationPeer editor, EditorView view, SyntaxNode first) : DrawnPeer(editor), IToggleProvider
{
    private const int LongestName = 500;

    private SyntaxNode _node = first;
    private SourceRange _range = first.Range;

    public (SyntaxType, int) Identity => (_node.Type, _range.From);

    public ToggleState ToggleState => _node.IsChecked == true ? ToggleState.On : ToggleState.Off;

    private bool IsTask => _node.IsChecked is not null;

    public static bool StandsFor(SyntaxNode node) =>
        node.Type == Nodes.Heading || node.Type == Nodes.Link || node.IsChecked is not null;

    public void Follow(Transaction transaction)
    {
        int from = transaction.Map(_range.From);
        _range = new SourceRange(from, Math.Max(from, transaction.Map(_range.To, Bias.Before)));
    }

    public void Show(SyntaxNode node)
    {
        ToggleState before = ToggleState;
        (_node, _range) = (node, node.Range);
        if (before != ToggleState)
            RaisePropertyChangedEvent(TogglePatternIdentifiers.ToggleStateProperty, before, ToggleState);
    }

    public void Toggle()
    {
        if (!view.IsEditable)
            throw new InvalidOperationException("The editor is read-only.");
        if (FindNow() is not { } task || BoxOf(task) is not { IsEmpty: false } box)
            return;

        int tick = box.From + 1;
        view.Dispatch(view.State.CreateTransaction().Replace(tick, tick + 1, task.IsChecked == true ? " " : "x"));
        Show(FindNow() ?? _node);
    }

    protected override object? GetProviderCore(Type providerType) => IsTask ? base.GetProviderCore(providerType) : null;

    protected override AutomationControlType GetAutomationControlTypeCore() =>
        IsTask ? AutomationControlType.CheckBox
        : _node.Type == Nodes.Link ? AutomationControlType.Hyperlink
        : AutomationControlType.Text;

    protected override string GetNameCore()
    {
        MarkdownDocument document = _node.Document;
        (int from, int to) = TextOf(_node);
        return document.GetVisibleText(new SourceRange(from, Math.Min(to, from + LongestName))).Trim();
    }

    protected override string? GetHelpTextCore() => _node.Url;

    protected override int GetHeadingLevelCore() => _node.Level;

    protected override Rect GetBoundingRectangleCore()
    {
        if (FindNow() is not { } node || TopLevel.GetTopLevel(view.Control) is not { } window)
            return default;

        Rect bounds = view.GetRects(TextOf(node)).DefaultIfEmpty().Aggregate((hull, row) => hull.Union(row));
        return bounds.TransformToAABB(view.Control.TransformToVisual(window) ?? Matrix.Identity);
    }

    protected override void BringIntoViewCore()
    {
        if (FindNow() is { } node)
            view.ScrollTo(node.Range);
    }

    /// <summary>Puts the caret in it. In a link, Alt+Enter then opens that.</summary>
    protected override void SetFocusCore()
    {
        if (FindNow() is { } node)
            view.Dispatch(view.State.CreateTransaction().Select(TextOf(node).From).ScrollIntoView());
        base.SetFocusCore();
    }

    private static SourceRange BoxOf(SyntaxNode task) =>
        task.Document.LineAt(task.Range.From).Prefixes.FirstOrDefault(prefix => prefix.Node == task)?.TaskBox
        ?? new SourceRange(task.Range.From, task.Range.From);

    /// <summary>A task goes by its first line.</summary>
    private static SourceRange TextOf(SyntaxNode node) => node.IsChecked is null
        ? node.Content
        : new SourceRange(BoxOf(node).To, node.Document.Text.LineAt(node.Range.From).To);

    /// <summary>A screen reader may hold on to a peer whose text has gone.</summary>
    private SyntaxNode? FindNow()
    {
        MarkdownDocument document = view.State.Document;
        bool isFollowed = GetParent()!.GetChildren().Contains(this) && !view.IsClosed && _range.To <= document.Length;
        return isFollowed
            ? document.NodesIn(_range).FirstOrDefault(node => (node.Type, node.Range.From) == Identity)
            : null;
    }
}
