using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SwarmGen;
using SwarmGen.Algorithms;

/// <summary>Runs the swarm, whose points the workers score. It survives being killed if it has a checkpoint.</summary>
internal sealed class Driver : IDisposable
{
    private readonly string? _checkpoint;
    private readonly SwarmOptions _options;
    private readonly Pso _swarm;
    private readonly Stopwatch _clock = new();
    private readonly List<double> _milliseconds = [];

    public Driver(Settings settings)
    {
        _checkpoint = settings.Checkpoint;
        _options = new() { Particles = settings.Particles, MaxGenerations = settings.Generations };
        _swarm = new Pso(WingDrag.Space, _options with { OnGeneration = OnGeneration });
        if (File.Exists(_checkpoint))
        {
            using FileStream saved = File.OpenRead(_checkpoint);
            _swarm.Load(saved);
            Console.WriteLine($"Going on from {_swarm.Result.Evaluations} evaluations.");
        }
    }

    public async Task RunAsync(IServiceProvider services)
    {
        IGrainFactory client = services.GetRequiredService<IGrainFactory>();
        CancellationToken ctrlC = services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        if (_swarm.Result.StopReason != StopReason.MaxGenerations)
        {
            _clock.Start();
            await MinimizeAsync(_swarm, client, ctrlC);
            Save();
        }

        RunResult result = _swarm.Result;
        Console.WriteLine($"Least drag {result.Value:R} after {result.Evaluations} evaluations ({result.StopReason}).");
        if (_milliseconds.Count > 0)
        {
            _milliseconds.Sort();
            Console.WriteLine($"The median generation took {_milliseconds[_milliseconds.Count / 2]:F2} ms.");
        }
    }

    public bool MatchesLocalRun()
    {
        using var local = new Pso(WingDrag.Space, _options);
        bool same = local.Minimize(new WingDrag()) == _swarm.Result;
        Console.WriteLine(same ? "A local run gives the same bits." : "A whole local run gives another result.");
        return same;
    }

    public void Dispose() => _swarm.Dispose();

    private static async Task MinimizeAsync(SwarmOptimizer swarm, IGrainFactory client, CancellationToken ctrlC)
    {
        await swarm.MinimizeAsync(client.SwarmEvaluator("wing"), maxConcurrency: 32, cancellation: ctrlC);
    }

    private bool OnGeneration(SwarmStatus status)
    {
        _milliseconds.Add(_clock.Elapsed.TotalMilliseconds);
        _clock.Restart();
        Save();
        return true;
    }

    private void Save()
    {
        if (_checkpoint is not null)
        {
            using (FileStream draft = File.Create(_checkpoint + ".new"))
            {
                _swarm.Save(draft);
                draft.Flush(flushToDisk: true);
            }

            File.Move(_checkpoint + ".new", _checkpoint, overwrite: true);
        }
    }
}
