using Avalonia.Automation;
using Avalonia.Automation.Peers;

namespace EditorTooltips;

/// <summary>A live region: a screen reader says its name whenever that is set.</summary>
internal sealed class AnnouncementPeer(AutomationPeer editor) : DrawnPeer(editor)
{
    private string _text = "";

    public void Say(string text)
    {
        (string before, _text) = (_text, text);
        RaisePropertyChangedEvent(AutomationElementIdentifiers.NameProperty, before, text);
    }

    protected override string GetNameCore() => _text;

    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Text;

    protected override AutomationLiveSetting GetLiveSettingCore() => AutomationLiveSetting.Polite;
}
