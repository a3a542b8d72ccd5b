using Samples;

namespace Gallery;

internal static class Program
{
    [STAThread]
    private static int Main(string[] args) => SampleProgram.Run<GalleryWindow>(
        args, "Gallery", "Shows EditorTooltips.Floating on ordinary controls.", (tour, window) => new GalleryTour(tour, window).RunAsync());
}
