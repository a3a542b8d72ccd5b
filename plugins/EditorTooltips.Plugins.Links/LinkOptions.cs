using Avalonia.Platform.Storage;

namespace EditorTooltips.Plugins.Links;

/// <summary>What link previews show and what they may reach. A live editor follows <see cref="LinkPlugin.Options"/>.</summary>
public sealed record LinkOptions
{
    /// <summary>How long the pointer or the caret must rest in a link. Read when the view is made. Default: 300 ms.</summary>
    public TimeSpan Delay { get; init; } = TimeSpan.FromMilliseconds(300);

    /// <summary>Cards for headings, footnotes, local files and images. Default: true.</summary>
    public bool OfflineCards { get; init; } = true;

    /// <summary>Cards for web pages. Default: false, since a hover would tell a stranger's server what is being read.</summary>
    public bool WebCards { get; init; }

    /// <summary>Whether the document's images may come from the web. Default: false, for the same reason.</summary>
    public bool RemoteImages { get; init; }

    /// <summary>How both reach the web. Default: public addresses only, through the system's proxy.</summary>
    public LinkNetwork Network { get; init; } = new();

    /// <summary>Asked after those in the editor's container, and before the built-in ones. Default: none.</summary>
    public IReadOnlyList<ILinkCardSource> CardSources { get; init; } = [];

    /// <summary>What opens web and mail addresses. Default: the window's.</summary>
    public ILauncher? Launcher { get; init; }
}
