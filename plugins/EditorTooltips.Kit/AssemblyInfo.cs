using Avalonia.Metadata;

// So that <MarkdownEditor /> needs no prefix.
[assembly: XmlnsDefinition("https://github.com/avaloniaui", "EditorTooltips")]
