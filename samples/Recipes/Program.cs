using Samples;

namespace Recipes;

internal static class Program
{
    [STAThread]
    private static int Main(string[] args) => SampleProgram.Run<RecipesWindow>(
        args, "Recipes", "Shows what plugin authors build on EditorTooltips, a page and a file for each.", (tour, window) => new RecipesTour(tour, window).RunAsync());
}
