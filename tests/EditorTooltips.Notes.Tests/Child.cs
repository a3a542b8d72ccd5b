using System.Diagnostics;
using System.Text;

namespace EditorTooltips.Notes.Tests;

/// <summary>A process that ends with the test.</summary>
internal sealed class Child : IDisposable
{
    public Child(string folder, string display, string program, params string[] arguments) => Process = Process.Start(new ProcessStartInfo(program, arguments)
    {
        WorkingDirectory = folder,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        StandardOutputEncoding = Encoding.UTF8,
        Environment = { ["DISPLAY"] = display, ["XDG_DATA_HOME"] = folder, ["DBUS_SESSION_BUS_ADDRESS"] = "disabled:" },
    });

    public static string Notes => Path.Combine(AppContext.BaseDirectory, "Notes.dll");

    public Process Process { get; }

    public static async Task<(int Code, string Output, string Error)> RunAsync(string folder, string display, string program, params string[] arguments)
    {
        using var child = new Child(folder, display, program, arguments);
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        string[] streams = await Task.WhenAll(child.Process.StandardOutput.ReadToEndAsync(limit.Token), child.Process.StandardError.ReadToEndAsync(limit.Token));
        await child.Process.WaitForExitAsync(limit.Token);
        return (child.Process.ExitCode, streams[0], streams[1]);
    }

    public void Dispose()
    {
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
    }
}
