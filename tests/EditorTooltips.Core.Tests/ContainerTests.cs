using Avalonia.Headless.XUnit;
using EditorTooltips.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace EditorTooltips.Core.Tests;

public class ContainerTests
{
    private static readonly SliceKey<Counter> Held = new("held", null);

    [AvaloniaFact]
    public async Task Each_editor_has_its_own_scope_which_is_disposed_with_it()
    {
        await using ServiceProvider provider = new ServiceCollection().AddScoped<Counter>().AddEditorTooltips(builder => builder.Use<Holder>()).BuildServiceProvider(validateScopes: true);
        IEditorFactory factory = provider.GetRequiredService<IEditorFactory>();
        Editor first = await factory.Make().CreateAsync();
        await using Editor second = await factory.Make().CreateAsync();
        (Counter one, Counter other) = (first.Ctx.Get(Held), second.Ctx.Get(Held));

        await first.DisposeAsync();

        Assert.Equal((1, 0), (one.Disposals, other.Disposals));
    }

    [AvaloniaFact]
    public async Task A_missing_service_names_the_plugin_that_needs_it()
    {
        await using Editor editor = Editor.Make().Use<Holder>();

        PluginException error = await Assert.ThrowsAsync<PluginException>(() => editor.CreateAsync());

        Assert.Equal(nameof(Holder), error.PluginName);
        Assert.Contains(nameof(Counter), error.Message);
    }

    [AvaloniaFact]
    public async Task Options_and_logs_go_through_the_container()
    {
        var log = new ErrorLog();
        await using ServiceProvider provider = new ServiceCollection().AddSingleton<ILoggerFactory>(log)
            .Configure<EditorOptions>(options => options.EnableInspector = true).AddEditorTooltips().BuildServiceProvider();
        await using Editor editor = await provider.GetRequiredService<IEditorFactory>().Make().CreateAsync();

        editor.Use(EditorPlugin.Create("late", _ => throw new FormatException()));
        await editor.CreateAsync();

        Assert.Equal(9, editor.Inspect().Count);
        Assert.Contains("The plugin late failed.", log.Errors);
    }

    private sealed class Counter : IDisposable
    {
        public int Disposals { get; private set; }

        public void Dispose() => Disposals++;
    }

    private sealed class Holder(Counter counter) : IEditorPlugin
    {
        public void Prepare(Ctx ctx) => ctx.Inject(Held, counter);
    }

    private sealed class ErrorLog : ILoggerFactory, ILogger
    {
        public List<string> Errors { get; } = [];

        public ILogger CreateLogger(string categoryName) => this;

        public void AddProvider(ILoggerProvider provider) => throw new NotSupportedException();

        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => logLevel == LogLevel.Error;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) => Errors.Add(formatter(state, exception));

        public void Dispose() => Errors.Clear();
    }
}
