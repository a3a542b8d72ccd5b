using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Styling;
using Avalonia.VisualTree;
using EditorTooltips.Floating;
using Samples;

namespace Gallery;

/// <summary>Tries each demo as a person would, finding it by the words on the screen.</summary>
internal sealed class GalleryTour(Tour tour, GalleryWindow window)
{
    public async Task RunAsync()
    {
        await ShowAsync("gallery", "A box above its anchor", "Placed: Top");
        window.MouseWheel(Centre("Anchor"), new Vector(0, -2.6));
        await ShowAsync("placement-flipped", "It flips at the edge of its scroll viewer", "Placed: Bottom");

        tour.Hover(Centre("Redo"));
        await ShowAsync("tooltip", "A tooltip", "Make that change again");

        tour.Click(Centre("Share"));
        await ShowAsync("popover", "A popover", "Invite someone");
        tour.Press(Key.Escape);

        tour.Click(Centre("Choose a planet"));
        tour.Type("ma");
        await tour.ShowAsync("select", "A select, at the item that was typed", () => Find("Mars")?.FindAncestorOfType<FloatingItem>()?.IsFocused == true);
        tour.Press(Key.Enter);

        tour.Hover(Centre("Bookmarks"));
        await tour.ShowAsync("tabs", "A mark that is tethered to a tab", () => FloatingTree.ShownIn(window).Any(box => box.IsTethered));

        tour.Hover(Centre("Move the pointer here") + new Point(120, 10));
        await ShowAsync("follower", "A box that follows the pointer", "x ");

        await ShowMenuAndDialogAsync("");
        tour.Click(Centre("Dark"));
        await tour.WaitAsync(() => window.ActualThemeVariant == ThemeVariant.Dark);
        await ShowMenuAndDialogAsync("-dark");
    }

    private async Task ShowMenuAndDialogAsync(string suffix)
    {
        tour.Click(Centre("Right-click here") - new Point(70, 40), MouseButton.Right);
        await tour.WaitAsync(() => Find("Move to") is not null);
        tour.Hover(Centre("Move to"));
        await ShowAsync($"context-menu{suffix}", "A nested context menu", "Journal");
        tour.Press(Key.Escape);
        tour.Press(Key.Escape);

        tour.Click(Centre("Delete…"));
        await ShowAsync($"dialog{suffix}", "A modal dialog", "Delete this note?");
        tour.Press(Key.Escape);
    }

    private Task ShowAsync(string name, string description, string words) => tour.ShowAsync(name, description, () => Find(words) is not null);

    private TextBlock? Find(string words) => window.GetVisualDescendants().OfType<TextBlock>()
        .FirstOrDefault(text => text.IsEffectivelyVisible && text.Text?.StartsWith(words, StringComparison.Ordinal) == true);

    private Point Centre(string words) => Find(words) is { } text ? tour.CenterOf(text) : default;
}
