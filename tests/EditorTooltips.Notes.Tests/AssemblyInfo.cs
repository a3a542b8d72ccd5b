using Avalonia.Headless;
using EditorTooltips.Notes.Tests;

[assembly: AvaloniaTestApplication(typeof(HeadlessNotes))]
[assembly: AvaloniaTestIsolation(AvaloniaTestIsolationLevel.PerAssembly)]
[assembly: CollectionBehavior(DisableTestParallelization = true)]
