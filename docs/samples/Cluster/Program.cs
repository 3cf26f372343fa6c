using System.Diagnostics;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SwarmGen;
using SwarmGen.Algorithms;

// One program is both the driver and its workers. Settings lists the options.
var settings = new Settings();
new ConfigurationBuilder().AddCommandLine(args).Build().Bind(settings, bind => bind.ErrorOnUnknownConfiguration = true);
return await (settings.Role == Role.Worker ? WorkAsync() : DriveAsync());

async Task<int> WorkAsync()
{
    using IHost host = Hosts.Silo(settings, silo =>
    {
        silo.AddSwarmObjective("wing", new WingDrag(settings.Wait, settings.Spread), dimension: 3);
    });
    await host.StartAsync();
    Console.WriteLine($"Worker {Environment.ProcessId} has joined.");
    if (settings.Child)
    {
        LocalWorkers.EndWithDriver(host);
    }

    await host.WaitForShutdownAsync();
    return 0;
}

async Task<int> DriveAsync()
{
    // With Redis the driver is a client, which needs a worker to connect to. Without, it is the cluster's first silo.
    settings.Primary = settings.Port ??= Hosts.FreePort();
    using IHost host = settings.Redis is null ? Hosts.Silo(settings, _ => { }) : Hosts.Client(settings);
    Task started = host.StartAsync();
    var options = new SwarmOptions { Particles = settings.Particles, MaxGenerations = settings.Generations };
    RunResult result;
    using (await LocalWorkers.StartAsync(settings, args))
    {
        await started;
        result = await MinimizeAsync(host, options);
    }

    await host.StopAsync();
    Console.WriteLine($"Least drag {result.Value:R} after {result.Evaluations} evaluations ({result.StopReason}).");

    using var local = new Pso(WingDrag.Space, options);
    bool same = local.Minimize(new WingDrag()) == result;
    Console.WriteLine(same ? "A local run gives the same bits." : "A whole local run gives another result.");
    return same ? 0 : 1;
}

async Task<RunResult> MinimizeAsync(IHost host, SwarmOptions options)
{
    Pso swarm = null!;
    var clock = new Stopwatch();
    int timed = -1;
    options = options with
    {
        OnGeneration = _ =>
        {
            Save(swarm);
            clock.Start(); // the first generation also compiles and connects, so it is not timed
            timed++;
            return true;
        },
    };
    using (swarm = new Pso(WingDrag.Space, options))
    {
        if (File.Exists(settings.Checkpoint))
        {
            using FileStream saved = File.OpenRead(settings.Checkpoint);
            swarm.Load(saved);
            Console.WriteLine($"Going on from {swarm.Result.Evaluations} evaluations.");
        }

        IGrainFactory client = host.Services.GetRequiredService<IGrainFactory>();
        CancellationToken ctrlC = host.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        if (swarm.Result.StopReason != StopReason.MaxGenerations)
        {
            await swarm.MinimizeAsync(client.SwarmEvaluator("wing"), maxConcurrency: 32, cancellation: ctrlC);
            Console.WriteLine($"A generation took {clock.Elapsed.TotalMilliseconds / Math.Max(1, timed):F2} ms.");
            Save(swarm);
        }

        return swarm.Result;
    }
}

void Save(SwarmOptimizer swarm)
{
    if (settings.Checkpoint is { } path)
    {
        using (FileStream draft = File.Create(path + ".new"))
        {
            swarm.Save(draft);
            draft.Flush(flushToDisk: true);
        }

        File.Move(path + ".new", path, overwrite: true);
    }
}
