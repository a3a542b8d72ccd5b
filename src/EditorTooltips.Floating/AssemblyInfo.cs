using Avalonia.Metadata;

[assembly: XmlnsDefinition("https://github.com/avaloniaui", "EditorTooltips.Floating")]
