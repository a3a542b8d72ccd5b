using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;

namespace EditorTooltips;

internal sealed class EditorAutomationPeer(EditorView view) : ControlAutomationPeer(view.Control), IValueProvider
{
    public bool IsReadOnly => !view.IsEditable;

    public string Value => view.State.Document.Text.ToString();

    public void SetValue(string? value)
    {
        if (IsReadOnly)
            throw new InvalidOperationException("The editor is read-only.");
        view.Dispatch(view.State.CreateTransaction().Replace(0, view.State.Document.Length, value ?? ""));
    }

    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Edit;

    protected override bool IsContentElementCore() => true;

    protected override bool IsControlElementCore() => true;
}
