using Avalonia.Headless.XUnit;
using Avalonia.Threading;
using EditorTooltips.Hosting;
using Microsoft.Extensions.Time.Testing;

namespace EditorTooltips.Core.Tests;

public class RandomGraphTests
{
    [AvaloniaFact]
    public async Task Create_always_ends_and_every_clean_up_runs_exactly_once()
    {
        HashSet<TaskStatus> endings = [];
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var clock = new FakeTimeProvider();
            TimerKey[] timers = [.. Enumerable.Range(0, random.Next(1, 7)).Select(index => new TimerKey($"T{index}"))];
            RandomPlugin[] plugins = [.. timers.Select(own => new RandomPlugin(own, timers, new Random(random.Next())))];
            Editor editor = Editor.Make(new EditorOptions { Time = clock }).Use(plugins);
            int destroyAt = random.Next(12);

            Task creating = editor.CreateAsync();
            Task destroying = Task.CompletedTask;
            for (int step = 0; step < 40 && !(creating.IsCompleted && destroying.IsCompleted); step++)
            {
                destroying = step == destroyAt ? editor.DestroyAsync() : destroying;
                clock.Advance(TimeSpan.FromSeconds(step < 15 ? 1 : 60));
                await Task.Yield();
                Dispatcher.UIThread.RunJobs();
            }

            Assert.True(creating.IsCompleted, $"Creation hangs with seed {seed}.");
            Assert.True(creating.Exception?.InnerException is null or PluginException, $"Seed {seed}: {creating.Exception}");
            endings.Add(creating.Status);
            await editor.DisposeAsync();
            Assert.All(plugins, plugin => Assert.Equal((seed, plugin.Prepared), (seed, plugin.CleanedUp)));
        }

        Assert.Equal([TaskStatus.RanToCompletion, TaskStatus.Canceled, TaskStatus.Faulted], endings.Order());
    }

    private sealed class RandomPlugin(TimerKey own, TimerKey[] all, Random random) : IEditorPlugin
    {
        public int Prepared { get; private set; }

        public int CleanedUp { get; private set; }

        public void Prepare(Ctx ctx)
        {
            Prepared++;
            ctx.Record(own);
            if (random.Next(4) == 0)
                ctx.Add(random.GetItems([StageTimers.Config, StageTimers.Schema, StageTimers.EditorView], 1)[0], own);
            MaybeFail();
        }

        public async ValueTask RunAsync(Ctx ctx, CancellationToken cancellation)
        {
            await ctx.WaitAsync(all.Append(EditorTimers.ParserReady).Where(_ => random.Next(8) == 0).ToArray(), cancellation);
            await Task.Delay(TimeSpan.FromSeconds(random.Next(3)), ctx.Time, random.Next(2) == 0 ? cancellation : default);
            MaybeFail();
            if (random.Next(15) > 0)
                ctx.Done(own);
        }

        public ValueTask CleanUpAsync(Ctx ctx)
        {
            CleanedUp++;
            MaybeFail();
            return default;
        }

        private void MaybeFail()
        {
            if (random.Next(20) == 0)
                throw new InvalidOperationException("Random failure");
        }
    }
}
