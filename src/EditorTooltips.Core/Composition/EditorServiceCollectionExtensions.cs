using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace EditorTooltips;

/// <summary>Registers the editor in a container.</summary>
public static class EditorServiceCollectionExtensions
{
    /// <summary>Registers <see cref="IEditorFactory"/>. Several calls add up.</summary>
    /// <param name="services">Also the place to configure <see cref="EditorOptions"/>, and to register a clock and logging.</param>
    /// <param name="build">Runs once for each editor that the factory makes, to give it plugins and configurations.</param>
    public static IServiceCollection AddEditorTooltips(this IServiceCollection services, Action<Editor>? build = null)
    {
        services.AddOptions();
        services.TryAddSingleton<IEditorFactory>(provider => new EditorFactory(provider));
        return build is null ? services : services.AddSingleton(new Recipe(build));
    }

    private sealed record Recipe(Action<Editor> Build);

    private sealed class EditorFactory(IServiceProvider services) : IEditorFactory
    {
        public Editor Make()
        {
            var editor = Editor.Make(services: services);
            foreach (Recipe recipe in services.GetServices<Recipe>())
                recipe.Build(editor);
            return editor;
        }
    }
}
