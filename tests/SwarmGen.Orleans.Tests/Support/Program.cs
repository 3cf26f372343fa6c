using System.Diagnostics;
using System.Globalization;
using Microsoft.Extensions.Hosting;
using SwarmGen.Algorithms;
using Xunit.Runner.InProc.SystemConsole;

// Most of these tests wait, for a probe or a timeout, so they overlap however few the cores are.
[assembly: CollectionBehavior(MaxParallelThreads = 4)]

namespace SwarmGen.Cluster.Tests;

/// <summary>Runs the tests, or plays a part in one as a <see cref="Child"/>.</summary>
internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
        if (args is not ["child", string part, string port, .. string[] rest])
        {
            return await ConsoleRunner.Run(args);
        }

        int primary = int.Parse(port, CultureInfo.InvariantCulture);
        _ = part == "worker" ? WorkAsync(primary) : DriveAsync(primary, checkpoint: rest[0]);

        // The input closes when the tests end, however they end.
        await Task.Run(Console.In.ReadToEnd);
        return 0;
    }

    private static async Task WorkAsync(int primary)
    {
        await Hosts.StartSiloAsync(Hosts.FreePort(), primary, silo => silo
            .AddSwarmObjective("stalls", _ =>
            {
                Console.WriteLine("scoring");
                Thread.Sleep(Timeout.Infinite);
                return 0;
            })
            .AddSwarmObjective("deadly", x =>
            {
                if (x.SequenceEqual(Runs.MarkedPoint))
                {
                    Process.GetCurrentProcess().Kill();
                }

                return Runs.Bowl(x);
            }));
        Console.WriteLine("joined");
    }

    // Saves from another thread when part of the third generation has arrived, and then waits to be killed.
    private static async Task DriveAsync(int gateway, string checkpoint)
    {
        IHost client = await Hosts.StartClientAsync(gateway);
        var swarm = new Pso(Runs.Space, Runs.Options);
        _ = swarm.MinimizeAsync(client.Grains().SwarmEvaluator("pauses"), maxConcurrency: 1, rowsPerCall: 1);
        await Runs.UntilAsync(() => Runs.SavedEvaluations(swarm, checkpoint) == DeathTests.EvaluationsBeforePause);
        Console.WriteLine("saved");
    }
}
