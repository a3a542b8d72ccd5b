using EditorTooltips.Notes.Tests;

namespace EditorTooltips.Recipes.Tests;

public sealed class TourTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task The_tour_shows_every_recipe_and_writes_its_picture()
    {
        string program = Path.Combine(AppContext.BaseDirectory, "Recipes.dll");

        (int code, string output, string error) = await Child.RunAsync(_folder.FullName, "", "dotnet", program, "--tour", ".");

        Assert.True(code == 0, output + error);
        Assert.Equal(9, _folder.GetFiles("*.png").Length);
    }
}
