using Avalonia.Interactivity;

namespace EditorTooltips.Plugins.Links;

/// <summary>A link is about to be opened. Set <see cref="RoutedEventArgs.Handled"/> to keep the editor from doing it.</summary>
public sealed class LinkOpeningEventArgs : RoutedEventArgs
{
    internal LinkOpeningEventArgs(string address, string? path)
        : base(LinkPlugin.OpeningEvent) => (Address, Path) = (address, path);

    /// <summary>Decoded, as the document has it, and so not to be trusted. For a footnote reference, <c>^</c> and its label.</summary>
    public string Address { get; }

    /// <summary>The full path of the local file that it names, which may not exist. Null for anything else, and for a network share.</summary>
    public string? Path { get; }
}
