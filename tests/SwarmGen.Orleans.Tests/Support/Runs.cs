using SwarmGen.Algorithms;

namespace SwarmGen.Cluster.Tests;

/// <summary>One small problem, and its outcome on this machine alone.</summary>
internal static class Runs
{
    /// <summary>Only ends a test that would otherwise hang.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromMinutes(2);

    public static SearchSpace Space { get; } = SearchSpace.Uniform(3, -5, 5);

    public static SwarmOptions Options { get; } = new() { Seed = 5, Particles = 12, MaxEvaluations = 60 };

    /// <summary>The fifth point that a run asks for.</summary>
    public static double[] MarkedPoint { get; } = AskForFifthPoint();

    public static string Expected { get; } = RunLocally();

    public static Pso Start() => new(Space, Options);

    public static double Bowl(ReadOnlySpan<double> x) => x[0] * x[0] + 2 * x[1] * x[1] + Math.Abs(x[2] - 1);

    public static string Outcome(this SwarmOptimizer swarm) =>
        $"{swarm.Result} at {string.Join(' ', swarm.BestPosition.ToArray())}";

    /// <summary>Saves a run, and gives the evaluations that the file holds.</summary>
    public static long SavedEvaluations(SwarmOptimizer swarm, string path)
    {
        using FileStream file = File.Create(path);
        swarm.Save(file);
        file.Position = 0;
        using Pso copy = Start();
        copy.Load(file);
        return copy.Result.Evaluations;
    }

    public static async Task UntilAsync(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (!condition())
        {
            await Task.Delay(10, patience.Token);
        }
    }

    private static double[] AskForFifthPoint()
    {
        using Pso swarm = Start();
        double[] positions = new double[swarm.BatchSize * swarm.Dimension];
        swarm.Ask(positions);
        return positions.Chunk(swarm.Dimension).ElementAt(4);
    }

    private static string RunLocally()
    {
        using Pso swarm = Start();
        swarm.Minimize(Bowl);
        return swarm.Outcome();
    }
}
