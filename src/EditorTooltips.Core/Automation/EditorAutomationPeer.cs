using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using EditorTooltips.Documents;

namespace EditorTooltips;

/// <summary>The editor to a screen reader: a text whose children are the headings, links and tasks in sight.</summary>
internal sealed class EditorAutomationPeer : ControlAutomationPeer, IValueProvider
{
    /// <summary>
    /// The event carries the whole text. Past this length it waits for a pause, so that a key stays cheap.
    /// </summary>
    private const int LongText = 32 * 1024;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);

    private readonly EditorView _view;
    private readonly UiTimer _pause;
    private readonly AnnouncementPeer _announcements;
    private TextSnapshot _told;

    /// <summary>Null until someone has asked for the children.</summary>
    private List<NodePeer>? _inSight;

    public EditorAutomationPeer(EditorView view)
        : base(view.Control)
    {
        (_view, _told) = (view, view.State.Document.Text);
        _pause = new UiTimer(view.Time, TellValue);
        _announcements = new AnnouncementPeer(this);
        view.Dispatched += OnDispatched;
        view.LayoutChanged += OnLayoutChanged;
    }

    public bool IsReadOnly => !_view.IsEditable;

    public string Value => _view.State.Document.Text.ToString();

    public void SetValue(string? value)
    {
        if (IsReadOnly)
            throw new InvalidOperationException("The editor is read-only.");
        _view.Dispatch(_view.State.CreateTransaction().Replace(0, _view.State.Document.Length, value ?? ""));
    }

    public void Announce(string text)
    {
        _announcements.Say(text);

        // Avalonia has no live regions on Linux. A new description of the focused control is the nearest thing there.
        if (OperatingSystem.IsLinux())
            RaisePropertyChangedEvent(AutomationElementIdentifiers.HelpTextProperty, null, text);
    }

    public void Stop() => _pause.Stop();

    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Edit;

    protected override bool IsContentElementCore() => true;

    protected override bool IsControlElementCore() => true;

    protected override IReadOnlyList<AutomationPeer> GetChildrenCore()
    {
        _inSight = FindInSight();
        return [.. _inSight, .. base.GetChildrenCore() ?? [], _announcements];
    }

    private void OnDispatched(object? sender, Transaction transaction)
    {
        if (!transaction.ChangesText)
            return;

        _inSight?.ForEach(peer => peer.Follow(transaction));
        if (Math.Max(_told.Length, transaction.Document.Length) > LongText)
            _pause.Start(Pause);
        else
            TellValue();
    }

    private void TellValue()
    {
        _pause.Stop();
        (TextSnapshot before, _told) = (_told, _view.State.Document.Text);
        RaisePropertyChangedEvent(ValuePatternIdentifiers.ValueProperty, before.ToString(), _told.ToString());
    }

    private void OnLayoutChanged(object? sender, EventArgs e)
    {
        if (_inSight is null)
            return;

        (List<NodePeer> before, _inSight) = (_inSight, FindInSight());
        if (!before.SequenceEqual(_inSight))
            InvalidateChildren();
    }

    /// <summary>A node keeps its peer through edits, so that a screen reader keeps its place.</summary>
    private List<NodePeer> FindInSight()
    {
        if (_view.RangeInSight is not { } range)
            return [];

        ILookup<(SyntaxType, int), NodePeer> known = (_inSight ?? []).ToLookup(peer => peer.Identity);
        List<NodePeer> peers = [];
        foreach (SyntaxNode node in _view.State.Document.NodesIn(range).Where(NodePeer.StandsFor))
        {
            NodePeer peer = known[(node.Type, node.Range.From)].FirstOrDefault() ?? new NodePeer(this, _view, node);
            peer.Show(node);
            peers.Add(peer);
        }

        return peers;
    }
}
