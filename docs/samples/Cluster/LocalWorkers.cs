using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

/// <summary>Workers that a driver starts on its own machine, by running this program again.</summary>
internal sealed class LocalWorkers(Process[] processes) : IDisposable
{
    /// <summary>Starts them with the driver's own options, and waits until they have joined.</summary>
    public static async Task<LocalWorkers> StartAsync(Settings settings, string[] args)
    {
        // Of two values for an option the last holds, and an empty port stands for a free one.
        string[] own = ["--role=worker", "--child=true", $"--primary={settings.Primary}", "--port=", "--gateway="];
        var start = new ProcessStartInfo(Path.Combine(AppContext.BaseDirectory, "Cluster"), [.. args, .. own])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        int count = settings.Workers ?? (settings.Redis is null ? 2 : 0);
        Process[] processes = [.. Enumerable.Range(0, count).Select(_ => Process.Start(start)!)];
        foreach (Process process in processes)
        {
            Console.WriteLine(await process.StandardOutput.ReadLineAsync());
        }

        return new(processes);
    }

    /// <summary>Stops a worker when its input closes, as it does even if the driver is killed.</summary>
    public static void EndWithDriver(IHost worker) => Task.Run(async () =>
    {
        await Console.In.ReadToEndAsync();
        worker.Services.GetRequiredService<IHostApplicationLifetime>().StopApplication();

        // If the list of members died with the driver, there is nobody to take leave of.
        await Task.Delay(TimeSpan.FromSeconds(3));
        Environment.Exit(0);
    });

    public void Dispose()
    {
        Array.ForEach(processes, process => process.StandardInput.Close());
        foreach (Process process in processes)
        {
            process.WaitForExit();
            process.Dispose();
        }
    }
}
