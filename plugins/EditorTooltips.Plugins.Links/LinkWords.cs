namespace EditorTooltips.Plugins.Links;

/// <summary>The words of the link preview and the link form. Each key is <c>EditorLink</c> and the name.</summary>
public static class LinkWords
{
    /// <summary>"Link": what a screen reader calls the preview.</summary>
    public static ThemeResource<string> Preview { get; } = new("EditorLinkPreview", "Link");

    /// <summary>"Open".</summary>
    public static ThemeResource<string> Open { get; } = new("EditorLinkOpen", "Open");

    /// <summary>"Copy address".</summary>
    public static ThemeResource<string> Copy { get; } = new("EditorLinkCopy", "Copy address");

    /// <summary>"Copied".</summary>
    public static ThemeResource<string> Copied { get; } = new("EditorLinkCopied", "Copied");

    /// <summary>"Edit".</summary>
    public static ThemeResource<string> Edit { get; } = new("EditorLinkEdit", "Edit");

    /// <summary>"Remove link".</summary>
    public static ThemeResource<string> Remove { get; } = new("EditorLinkRemove", "Remove link");

    /// <summary>"Footnote {0}": with its label.</summary>
    public static ThemeResource<string> Footnote { get; } = new("EditorLinkFootnote", "Footnote {0}");

    /// <summary>"Edit link": what a screen reader calls the form.</summary>
    public static ThemeResource<string> Form { get; } = new("EditorLinkForm", "Edit link");

    /// <summary>"Text".</summary>
    public static ThemeResource<string> Text { get; } = new("EditorLinkText", "Text");

    /// <summary>"Address".</summary>
    public static ThemeResource<string> Address { get; } = new("EditorLinkAddress", "Address");

    /// <summary>"Web address, file or #heading".</summary>
    public static ThemeResource<string> AddressHint { get; } = new("EditorLinkAddressHint", "Web address, file or #heading");

    /// <summary>"Apply".</summary>
    public static ThemeResource<string> Apply { get; } = new("EditorLinkApply", "Apply");

    /// <summary>"Links to {0}": with the address that the form will write.</summary>
    public static ThemeResource<string> WillWrite { get; } = new("EditorLinkWillWrite", "Links to {0}");

    /// <summary>"Removes the link".</summary>
    public static ThemeResource<string> WillRemove { get; } = new("EditorLinkWillRemove", "Removes the link");

    /// <summary>"This link cannot be written here."</summary>
    public static ThemeResource<string> CannotWrite { get; } = new("EditorLinkCannotWrite", "This link cannot be written here.");

    /// <summary>"Headings": what a screen reader calls the suggestions.</summary>
    public static ThemeResource<string> Headings { get; } = new("EditorLinkHeadings", "Headings");

    /// <summary>"There is no such heading."</summary>
    public static ThemeResource<string> NoHeading { get; } = new("EditorLinkNoHeading", "There is no such heading.");

    /// <summary>"There is no such file."</summary>
    public static ThemeResource<string> NoFile { get; } = new("EditorLinkNoFile", "There is no such file.");

    /// <summary>"Not opened: this link would run a script."</summary>
    public static ThemeResource<string> RefusedScript { get; } = new("EditorLinkRefusedScript", "Not opened: this link would run a script.");

    /// <summary>"Not opened: a link may not launch files on this computer."</summary>
    public static ThemeResource<string> RefusedFile { get; } = new("EditorLinkRefusedFile", "Not opened: a link may not launch files on this computer.");

    /// <summary>"Not opened: only web and mail addresses are, and this is a {0} address.": with the scheme.</summary>
    public static ThemeResource<string> RefusedScheme { get; } = new("EditorLinkRefusedScheme", "Not opened: only web and mail addresses are, and this is a {0} address.");

    /// <summary>"This address could not be opened."</summary>
    public static ThemeResource<string> CannotOpen { get; } = new("EditorLinkCannotOpen", "This address could not be opened.");

    /// <summary>Unlike a format string, a translation with a stray brace cannot throw.</summary>
    internal static string Resolve(this EditorView view, ThemeResource<string> words, string value) => view.Resolve(words).Replace("{0}", value, StringComparison.Ordinal);
}
